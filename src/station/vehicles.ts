// The readers. What the board loads imports consist.ts instead, or it would bring them all with it.
export { engineNumbers, isSameVehicle, LIGHT_ENGINE, PROPULSIONS } from './consist'
export { readEngine } from './engines'
export { readVehicle } from './vehicle-number'
export { readWagons } from './wagons/list'
