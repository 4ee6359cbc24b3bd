declare module 'virtual:manual' {
  /** By the name of the file in docs/. */
  const pages: Readonly<Record<string, { readonly title: string; readonly html: string }>>;
  export default pages;
}
