import { defineConfig } from '@lingui/cli';
import { formatter } from '@lingui/format-po';

export default defineConfig({
  sourceLocale: 'en',
  locales: ['en'],
  catalogs: [{ path: '<rootDir>/web/i18n/locales/{locale}', include: ['web'], exclude: ['**/*.d.ts'] }],
  // Without line numbers, the catalogue changes only when a message does.
  format: formatter({ lineNumbers: false }),
  runtimeConfigModule: ['#i18n', 'i18n'],
});
