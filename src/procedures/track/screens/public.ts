export { Spots } from '../papers/TrackOrderForm'
