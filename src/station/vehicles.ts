export { engineNumbers, readEngine } from './engines'
export { isSameVehicle, LIGHT_ENGINE, readVehicle } from './vehicle-number'
export { readWagons } from './wagons/list'

/** Which end the engine is at, the fastest first. */
export const PROPULSIONS = ['leading', 'pushing', 'pushing-without-brake-van'] as const
