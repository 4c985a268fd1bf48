/** What is known of one question: its answer, or the guard that it turns on. */
type Known<Answer> = { answer: Answer } | { guard: string; ways: Map<boolean, Known<Answer>> }

type Holds = (guard: string) => boolean

/**
 * Remembers answers that depend only on a question and on which guards hold. `work` is asked once for each way through
 * the guards. After that only the guards are run, the same ones and in the same order.
 */
export class Learned<Answer> {
  private readonly known = new Map<string, Known<Answer>>()

  answer(question: string, holds: Holds, work: (holds: Holds) => Answer): Answer {
    let known = this.known.get(question)
    while (known && 'guard' in known) known = known.ways.get(holds(known.guard))
    return known ? known.answer : this.learn(question, holds, work)
  }

  private learn(question: string, holds: Holds, work: (holds: Holds) => Answer): Answer {
    const asked: [guard: string, held: boolean][] = []
    const answer = work((guard) => {
      const held = holds(guard)
      asked.push([guard, held])
      return held
    })
    const grown = (known: Known<Answer> | undefined, [next, ...rest]: typeof asked): Known<Answer> => {
      if (!next) return { answer }
      const [guard, held] = next
      const ways = known && 'guard' in known ? known.ways : new Map<boolean, Known<Answer>>()
      return { guard, ways: ways.set(held, grown(ways.get(held), rest)) }
    }
    this.known.set(question, grown(this.known.get(question), asked))
    return answer
  }
}
