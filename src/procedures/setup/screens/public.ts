export { readStation, StationFields } from './StationForm'
