// Vitest rewrites the imports of the files that it loads. A required file keeps Node's own.
module.exports = (url) => import(url);
