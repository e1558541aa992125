# Checks the Ukrainian only: Latin text is code, and the linters read that.
language: uk
import: ['@cspell/dict-uk-ua/cspell-ext.json']
files: ['docs/**/*.mdx', 'src/**/*.{ts,tsx}', 'i18n/**/*.json', 'docusaurus.config.ts']
ignoreRegExpList: ['/\\u[0-9a-f]{4}/g', '/[A-Za-z]+/g']
dictionaryDefinitions: [{ name: project, path: ./test/words.txt }]
dictionaries: [project]
