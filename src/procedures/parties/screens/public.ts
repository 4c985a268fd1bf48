export { Parties } from './Parties'
