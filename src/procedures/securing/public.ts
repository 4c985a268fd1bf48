export { unsecuredText } from './words'
