import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import imports from 'eslint-plugin-import-x';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

const folder = (...names) => `(^|/)(${names.join('|')})/`;
const NODE = '^node:';
const ELECTRON = '^electron($|/)';
const RENDERER = folder('src-renderer');
const HOSTS = `^(\\.\\./)+(electron|browser|cli)/`;

/** The folders of `shared`, from the lowest layer to the highest. Each may import only those below it. */
const SHARED_LAYERS = ['basics', 'project', 'kinematics', 'results', 'edit', 'presentation', 'api'];
const OUTSIDE_SHARED = [NODE, ELECTRON, RENDERER, folder('src-main'), '^(vue|pinia)$'];

/** Forbids, in `files`, every import whose path matches one of the patterns. */
const layer = (files, ...forbidden) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: forbidden.map((regex) => ({ regex, message: 'See the layers in docs/architecture.md.' })) },
    ],
  },
});

export default ts.config(
  { ignores: ['dist', 'release', 'coverage'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/recommended'],
  prettier,
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  { files: ['src-renderer/**', 'test/**'], languageOptions: { globals: globals.browser } },
  { ignores: ['src-renderer/**', 'shared/**'], languageOptions: { globals: globals.node } },
  {
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      'vue/require-default-prop': 'off',
    },
  },
  layer('shared/**', ...OUTSIDE_SHARED),
  SHARED_LAYERS.slice(0, -1).map((name, level) =>
    layer(`shared/${name}/**`, ...OUTSIDE_SHARED, `^(\\.\\./)+(${SHARED_LAYERS.slice(level + 1).join('|')})/`),
  ),
  {
    files: ['shared/**', 'src-main/**'],
    plugins: { 'import-x': imports },
    settings: { 'import-x/extensions': ['.ts'], 'import-x/resolver-next': [imports.createNodeResolver()] },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  layer('src-renderer/**', NODE, ELECTRON, folder('src-main')),
  layer('src-main/solver/**', NODE, ELECTRON, RENDERER, HOSTS, folder('reports', 'services')),
  layer('src-main/reports/**', ELECTRON, RENDERER, HOSTS, folder('solver', 'services')),
  layer('src-main/services/**', ELECTRON, RENDERER, HOSTS),
  layer('src-main/{browser,cli}/**', ELECTRON, RENDERER, folder('solver', 'reports')),
  layer('src-main/electron/**', RENDERER, folder('solver', 'reports')),
);
