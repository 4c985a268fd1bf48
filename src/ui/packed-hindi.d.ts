declare module 'virtual:packed-hindi' {
  const address: string
  export default address
}
