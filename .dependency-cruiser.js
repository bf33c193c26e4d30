const source = (name) => `^modules/${name}/(?!test/)`;

module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'mvc-stands-alone',
      severity: 'error',
      from: { path: source('mvc') },
      to: { path: '^(config/|modules/(?!mvc/))' },
    },
    {
      name: 'core-knows-only-mvc',
      severity: 'error',
      from: { path: source('core') },
      to: { path: '^(config/|modules/(?!(mvc|core)/))' },
    },
    {
      name: 'scheduling-knows-only-mvc-and-core',
      severity: 'error',
      from: { path: source('scheduling') },
      to: { path: '^(config/|modules/(?!(mvc|core|scheduling)/))' },
    },
    {
      name: 'others-know-only-the-first-four',
      severity: 'error',
      from: { path: source('([^/]+)'), pathNot: source('fees') },
      to: { path: '^(config/|modules/(?!(mvc|core|scheduling|admin|$1)/))' },
    },
    {
      name: 'fees-also-knows-reports',
      severity: 'error',
      from: { path: source('fees') },
      to: { path: '^(config/|modules/(?!(mvc|core|scheduling|admin|reports|fees)/))' },
    },
    {
      name: 'enter-a-module-by-its-index',
      severity: 'error',
      from: { path: '^modules/([^/]+)/(?!test/|client/)', pathNot: 'imports/columns/mapping\\.ts$' },
      to: { path: '^modules/(?!$1/)[^/]+/(?!index\\.ts$)' },
    },
    {
      name: 'only-the-kernel-and-its-middleware-see-express',
      severity: 'error',
      from: { path: '^modules/(?!mvc/)', pathNot: 'middleware\\.ts$' },
      to: { path: 'node_modules/(@types/)?express/' },
    },
    {
      name: 'controllers-hold-no-sql',
      severity: 'error',
      from: { path: 'controller\\.ts$' },
      to: { path: '(node_modules/typeorm/|/database/database\\.ts$)' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^modules/[^/]+/test/' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['source', 'types', 'require', 'node', 'default'],
    },
  },
};
