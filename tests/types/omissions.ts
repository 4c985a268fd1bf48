// The compiler is the checklist. `tsc` checks this file with the source, and nothing runs it. Each case that must fail
// differs in one thing from the case above it that compiles, so it cannot fail for another reason.
import { diaryOnly, type InBooks } from '../../src/kernel/effects'
import { machineOf, type Machine } from '../../src/kernel/machine'
import type { Procedure } from '../../src/kernel/procedure'
import type { Fact, FactOf } from '../../src/kernel/registry'
import type { Rule } from '../../src/kernel/rule'
import { english, phrase } from '../../src/messages/phrase'
import { PROCEDURES } from '../../src/procedures'
import { SCREENS } from '../../src/procedures/screens'

declare function accepts<Wanted>(value: Wanted): Wanted
declare function without<Whole, Key extends keyof Whole>(whole: Whole, key: Key): Omit<Whole, Key>

type Signals = Procedure<'signals'>
const { evolve, books, papers, rules } = PROCEDURES.signals

// A fact says what it changes in the state, even if that is nothing.
accepts<Signals['evolve']>({ ...evolve, signalAdvised: null })
// @ts-expect-error No answer for the state.
accepts<Signals['evolve']>({ ...evolve, signalAdvised: undefined })

// Every fact is in `evolve` and in `books`, and every command has a rule.
accepts<Signals['evolve']>({ ...without(evolve, 'signalAdvised'), signalAdvised: null })
// @ts-expect-error Missing from `evolve`.
accepts<Signals['evolve']>({ ...without(evolve, 'signalAdvised') })
accepts<Signals['books']>({ ...without(books, 'signalAdvised'), signalAdvised: books.signalAdvised })
// @ts-expect-error Missing from `books`.
accepts<Signals['books']>({ ...without(books, 'signalAdvised') })
accepts<Signals['rules']>({ ...without(rules, 'alterRoute'), alterRoute: rules.alterRoute })
// @ts-expect-error Missing from `rules`.
accepts<Signals['rules']>({ ...without(rules, 'alterRoute') })

// A fact says how it is put right, even if that is never.
const { slips } = PROCEDURES.signals
accepts<Signals['slips']>({ ...without(slips, 'signalAdvised'), signalAdvised: null })
// @ts-expect-error It says nothing about being struck or corrected.
accepts<Signals['slips']>({ ...without(slips, 'signalAdvised') })

const report = { is: 'report', about: () => ({ matters: [], name: '' }) } as const
accepts<Signals['slips']['signalPutBack']>({ ...report, values: { train: 'train' } })
// @ts-expect-error A value that the fact does not have.
accepts<Signals['slips']['signalPutBack']>({ ...report, values: { train: 'engine' } })
// @ts-expect-error It does not say which values can be corrected.
accepts<Signals['slips']['signalPutBack']>({ ...report })

// A fact answers for each book.
type Answers = Signals['books']['signalAdvised']
const diary = () => ({ text: phrase('nothing') })
accepts<Answers>({ diary, ledger: null, register: null, search: null })
// @ts-expect-error No answer for the diary.
accepts<Answers>({ ledger: null, register: null, search: null })
// @ts-expect-error The diary takes no "nothing".
accepts<Answers>({ diary: null, ledger: null, register: null, search: null })
// @ts-expect-error No answer for the ledger.
accepts<Answers>({ diary, register: null, search: null })
// @ts-expect-error No answer for the register.
accepts<Answers>({ diary, ledger: null, search: null })
// @ts-expect-error No answer for the search.
accepts<Answers>({ diary, ledger: null, register: null })

// A PN cannot stay out of the ledger.
type With<Field extends string> = InBooks<FactOf<'signalAdvised'> & Partial<Record<Field, string>>>
accepts<With<'reason'>>({ diary, ledger: null, register: null, search: null })
// @ts-expect-error A field called `pn`.
accepts<With<'pn'>>({ diary, ledger: null, register: null, search: null })
// @ts-expect-error One that starts with it.
accepts<With<'pnGiven'>>({ diary, ledger: null, register: null, search: null })
// @ts-expect-error One that ends with it.
accepts<With<'controllersPn'>>({ diary, ledger: null, register: null, search: null })

type PushBackBooks = Procedure<'pushBack'>['books']
accepts<PushBackBooks['pushBackPermitted']>({ ...diaryOnly<Fact>(diary), ledger: () => null })
// @ts-expect-error The permission carries a PN.
accepts<PushBackBooks['pushBackPermitted']>({ ...diaryOnly<Fact>(diary), ledger: null })
accepts<PushBackBooks['pushBackCrewTold']>(diaryOnly(diary))
// @ts-expect-error Nor may it be for the diary only.
accepts<PushBackBooks['pushBackPermitted']>(diaryOnly(diary))

// A machine names only what exists, and leaves nothing out.
type Gate = Machine<'open' | 'shut', object, { type: 'closed' | 'opened' }, 'close' | 'reopen'>
declare const rule: Rule<never>
const unguarded = { id: 'gate', initial: 'open', rules: { close: rule, reopen: rule } } as const
const gate = { ...unguarded, guards: { clear: () => true } }
const open = { takes: ['close', 'reopen'] } as const

accepts<Gate>(machineOf({ ...gate, states: { open, shut: {} } }))
// @ts-expect-error A missing state.
accepts<Gate>(machineOf({ ...gate, states: { open } }))

accepts<Gate>(machineOf({ ...gate, states: { open: { takes: ['close'] }, shut: { takes: ['reopen'] } } }))
// @ts-expect-error A command that no state takes.
accepts<Gate>(machineOf({ ...gate, states: { open: { takes: ['close'] }, shut: { takes: ['close'] } } }))

accepts<Gate>(machineOf({ ...gate, states: { open, shut: { takes: ['reopen'] } } }))
// @ts-expect-error A misspelt command.
accepts<Gate>(machineOf({ ...gate, states: { open, shut: { takes: ['reopn'] } } }))

accepts<Gate>(machineOf({ ...gate, states: { open, shut: { on: { closed: 'shut', opened: 'open' } } } }))
// @ts-expect-error A misspelt event.
accepts<Gate>(machineOf({ ...gate, states: { open, shut: { on: { closed: 'shut', opend: 'open' } } } }))
// @ts-expect-error A misspelt target.
accepts<Gate>(machineOf({ ...gate, states: { open, shut: { on: { closed: 'shut', opened: 'opn' } } } }))

const spelt = { opened: 'open' } as const
const misspelt = { opend: 'open' } as const
accepts<Gate>(machineOf({ ...gate, states: { open, shut: { on: { ...spelt, closed: 'shut' } } } }))
// @ts-expect-error A misspelt event that is spread in.
accepts<Gate>(machineOf({ ...gate, states: { open, shut: { on: { ...misspelt, closed: 'shut' } } } }))

const ifClear = [{ guard: 'clear', target: 'open' }] as const
const misspeltGuard = [{ guard: 'cleer', target: 'open' }] as const
const misspeltTarget = [{ guard: 'clear', target: 'opn' }] as const
accepts<Gate>(machineOf({ ...gate, states: { open, shut: { on: { opened: ifClear } } } }))
// @ts-expect-error A misspelt guard.
accepts<Gate>(machineOf({ ...gate, states: { open, shut: { on: { opened: misspeltGuard } } } }))
// @ts-expect-error A misspelt target behind a guard.
accepts<Gate>(machineOf({ ...gate, states: { open, shut: { on: { opened: misspeltTarget } } } }))
// @ts-expect-error A guard in a machine that has none.
accepts<Gate>(machineOf({ ...unguarded, states: { open, shut: { on: { opened: ifClear } } } }))
accepts<Gate>(machineOf({ ...unguarded, states: { open, shut: { on: { opened: 'open' } } } }))

accepts<Gate>(machineOf({ ...gate, states: { open, shut: { always: ifClear } } }))
// @ts-expect-error A misspelt guard on a move made at once.
accepts<Gate>(machineOf({ ...gate, states: { open, shut: { always: misspeltGuard } } }))

accepts<Gate>(machineOf({ ...gate, passing: { opening: ifClear }, states: { open, shut: {} } }))
// @ts-expect-error A misspelt target out of a passing state.
accepts<Gate>(machineOf({ ...gate, passing: { opening: misspeltTarget }, states: { open, shut: {} } }))

accepts<Gate>(machineOf({ ...gate, states: { open, shut: { takes: [], always: ifClear } } }))
// @ts-expect-error A misspelt part of a state.
accepts<Gate>(machineOf({ ...gate, states: { open, shut: { takes: [], allways: ifClear } } }))

// Every command has help, which cites a clause.
const { help } = PROCEDURES.signals
accepts<Signals['help']>({ ...help, alterRoute: ['What it is for.', 'Reading.1'] })
// @ts-expect-error It cites nothing.
accepts<Signals['help']>({ ...help, alterRoute: ['What it is for.'] })
// @ts-expect-error No pack has this clause.
accepts<Signals['help']>({ ...help, alterRoute: ['What it is for.', 'Reading.99'] })
// @ts-expect-error The other commands have none.
accepts<Signals['help']>({ alterRoute: help.alterRoute })

// Every kind of paper has a title.
accepts<Signals['papers']>({ 'signal-memo': { isSpoken: () => false, title: () => phrase('nothing') } })
// @ts-expect-error It has no title.
accepts<Signals['papers']>({ 'signal-memo': { isSpoken: () => false } })
accepts<Signals['papers']>({ ...papers })
// @ts-expect-error The kind is not listed.
accepts<Signals['papers']>({ ...without(papers, 'signal-memo') })

// Every procedure is in both lists.
accepts<typeof PROCEDURES>({ ...without(PROCEDURES, 'signals'), signals: PROCEDURES.signals })
// @ts-expect-error Missing from the list of rules.
accepts<typeof PROCEDURES>({ ...without(PROCEDURES, 'signals') })
accepts<typeof SCREENS>({ ...without(SCREENS, 'signals'), signals: SCREENS.signals })
// @ts-expect-error Missing from the list of screens.
accepts<typeof SCREENS>({ ...without(SCREENS, 'signals') })

// A message is in the catalogue, and has its blanks filled.
phrase('refusal.needed')
// @ts-expect-error An unknown message.
phrase('refusal.neded')
english('refusal.needed')
// @ts-expect-error The same, put into words.
english('refusal.neded')
phrase('refusal.signalOpen', { train: 'T1' })
// @ts-expect-error A blank left empty.
phrase('refusal.signalOpen', {})
