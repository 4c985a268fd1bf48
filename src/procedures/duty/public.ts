export { checkMayJoin, readAsItStands } from './commands'
export { statementOf } from './statement'
