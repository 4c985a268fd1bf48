declare module 'virtual:languages' {
  const languages: readonly import('./listing').Listed[]
  export default languages
}
