export { editionSchema, rulesIfUnrecorded } from './edition'
