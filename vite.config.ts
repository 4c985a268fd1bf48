import { chmodSync } from 'node:fs'
import react from '@vitejs/plugin-react'
import type { Rolldown } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { defineConfig, type ViteUserConfig } from 'vitest/config'
import { budget } from './scripts/budget.ts'
import { languageFiles, languageList } from './scripts/languages.ts'
import { notices } from './scripts/notices.ts'
import { CONTENT_SECURITY_POLICY } from './src/cli/policy.ts'

/** What never touches the page. It is kept apart, so that a worker can share its chunks. */
const PAGELESS =
  /src[\\/](station|messages|rulebook|exchange|kernel|journal|procedures)[\\/](?!.*(screens|\.tsx|\.css))/

/** All that the board needs, in pieces that Chrome compiles side by side. */
const FIRST_CHUNKS: Rolldown.CodeSplittingGroup[] = [
  { name: 'libraries', test: /node_modules[\\/](react|react-dom|scheduler|dexie)[\\/]/ },
  { name: 'core', test: PAGELESS, tags: ['$initial'] },
  { name: 'board', test: (id) => !/(main\.tsx|\.html|\.css)$/.test(id), tags: ['$initial'] },
]

/** It loads with the board, which does not run it, so it is not compiled ahead. */
const XSTATE: Rolldown.CodeSplittingGroup = { name: 'xstate', test: /node_modules[\\/]xstate[\\/]/ }

/** Each takes with it what it imports and no earlier one has. Left alone, the rest would come in a hundred pieces. */
const LATER_CHUNKS: Rolldown.CodeSplittingGroup[] = [
  { name: 'english', test: /ui[\\/]english\.ts$/ },
  { name: 'rules', test: /procedures[\\/]index\.ts$/ },
  { name: 'journal', test: /journal[\\/]dexie[\\/](bookkeeper|backup[\\/](replayer|stage))\.ts$/ },
  { name: 'cards', test: /screens[\\/]cards\.tsx$|app[\\/]board[\\/].*\.tsx$/ },
  { name: 'screens', test: /routes\.tsx$/ },
]

const app: ViteUserConfig = {
  // Relative addresses and hash routes let one build run from any folder of any static host.
  base: './',
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 800,
    modulePreload: { polyfill: false },
    rolldownOptions: { output: { codeSplitting: { groups: [XSTATE, ...FIRST_CHUNKS, ...LATER_CHUNKS] } } },
  },
  plugins: [
    react(),
    languageList(),
    languageFiles(),
    notices(['workbox-precaching']),
    {
      name: 'content-security-policy',
      // The development server injects scripts and styles of its own.
      apply: 'build',
      transformIndexHtml: (html) =>
        html.replace(
          /<meta charset.*>/,
          `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />`,
        ),
    },
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src',
      filename: 'service-worker.ts',
      registerType: 'prompt',
      injectRegister: false,
      injectManifest: {
        globPatterns: ['**/*.{html,js,json,css,woff2,svg,png,wasm,txt}'],
        // A tablet keeps only those that are chosen on it.
        globIgnores: ['languages/**'],
        buildPlugins: { vite: [languageList()] },
        rollupFormat: 'iife',
      },
      includeManifestIcons: false,
      // Chrome otherwise asks for the manifest without cookies, which a host behind a sign-in refuses.
      useCredentials: true,
      manifest: {
        // Installed apps are known by their folder, which an empty id means. Any other is read against the origin.
        id: '',
        start_url: './',
        name: 'Station Desk',
        short_name: 'Station Desk',
        description: 'Pilot Movement Register, Private Number ledger and siding authorities',
        lang: 'en-IN',
        display: 'standalone',
        theme_color: '#13283f',
        background_color: '#edf0f3',
        icons: [
          { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
          { src: 'icon-512.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
        ],
      },
    }),
    {
      name: 'compile-ahead',
      // Chrome then compiles the board's code beside the main thread, and not piece by piece on it.
      generateBundle: {
        order: 'post',
        handler(_, bundle) {
          for (const file of Object.values(bundle))
            if (file.type === 'chunk' && FIRST_CHUNKS.some(({ name }) => name === file.name))
              file.code = `//# allFunctionsCalledOnLoad\n${file.code}`
        },
      },
    },
    budget(),
    {
      name: 'what-tests-met',
      // Added here, because `--reporter` would replace one that was listed under `test`.
      configureVitest: ({ vitest }) =>
        void vitest.config.reporters.push(['./tests/docs/met/reporter.ts', {}]),
    },
  ],
  // Loading the modules afresh for each file would add a minute.
  test: {
    isolate: false,
    include: ['{src,tests}/**/*.test.ts'],
    setupFiles: ['fake-indexeddb/auto', 'tests/docs/met/setup.ts'],
    testTimeout: 240_000,
  },
}

// The command is bundled too, so that the package needs only SQLite's own binary.
const command: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true, external: ['libsql'] },
  define: { 'process.env.NODE_ENV': '"production"' },
  build: { outDir: 'dist/cli', rolldownOptions: { output: { chunkFileNames: '[name]-[hash].js' } } },
  plugins: [
    notices(),
    { name: 'executable', writeBundle: () => chmodSync('dist/cli/station-desk.js', 0o755) },
  ],
}

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? command : app))
