/** Pictures of papers, counterfoils and blank stock. */
export const printing = {} as const

type Own = typeof printing

declare module '../catalogue' {
  interface Catalogue extends Own {}
}
