// css-tree's main entry loads the grammar of every CSS property. This one does not, but comes without types.
declare module 'css-tree/tokenizer' {
  export { tokenize, tokenTypes } from 'css-tree';
}
