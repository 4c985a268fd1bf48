export { cautionsInForce, filedIn, matterOf, type InForce } from './register'
