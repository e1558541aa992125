# Checks the Ukrainian only: Latin text is code, and the linters read that.
files: ['docs/**/*.{mdx,json}', 'src/**/*.{ts,tsx}', 'i18n/**/*.json', 'docusaurus.config.ts']
# Word endings, not words.
ignorePaths: [src/search/stem.ts]
ignoreRegExpList: ['/\\u[0-9a-f]{4}/g', '/[A-Za-z]+/g', '/\/lessons\/\S+/g']
dictionaryDefinitions:
  # Declared here because the package's own settings do not know the apostrophe ’.
  - name: ukrainian
    path: ./node_modules/@cspell/dict-uk-ua/uk_ua.trie
    repMap: [['’', "'"]]
  - name: project
    path: ./test/words.txt
dictionaries: [ukrainian, project]
