/** For what follows from a value that is never changed, such as a pilot. It is kept for as long as that value is. */
export function onceEach<Subject extends object, Result>(
  work: (subject: Subject) => Result,
): (subject: Subject) => Result {
  const results = new WeakMap<Subject, Result>()
  return (subject) => {
    let result = results.get(subject)
    if (result === undefined) results.set(subject, (result = work(subject)))
    return result
  }
}
