/** The style sheet of every page. It follows the reader's choice of light or dark, and the width of the window. */
export const style = `
:root { color-scheme: light dark; --text: #1c1e21; --page: #fff; --dim: #565c64; --panel: #f4f5f7; --rule: #c9ced6; --link: #0b57b0; }
@media (prefers-color-scheme: dark) {
  :root { --text: #dfe2e7; --page: #16181c; --dim: #a3aab5; --panel: #21242a; --rule: #454b55; --link: #86b9ff; }
}
html { -webkit-text-size-adjust: 100%; text-size-adjust: 100%; }
body { max-width: 48rem; margin: 0 auto; padding: 1rem 1rem 3rem; font: 1rem/1.55 system-ui, sans-serif;
  color: var(--text); background: var(--page); overflow-wrap: break-word; }
h1, h2, h3, h4, h5, h6 { margin: 1.6em 0 .5em; line-height: 1.25; }
h1 { margin: .6em 0 .2em; font-size: 1.8rem; }
h2 { padding-bottom: .2em; border-bottom: 1px solid var(--rule); font-size: 1.25rem; }
h3 { font-size: 1.1rem; }
h4, h5, h6 { font-size: 1rem; }
header p, footer { margin: .1em 0; color: var(--dim); }
footer { margin-top: 3em; padding-top: .5em; border-top: 1px solid var(--rule); }
a { color: var(--link); }
a.self { color: inherit; text-decoration: none; }
a.self:hover { text-decoration: underline; }
:target { scroll-margin-top: 1em; }
dt:target, dt:has(:target), li:target, p:target { background: var(--panel); outline: .25em solid var(--panel); }
p, pre, ul, ol, dl, figure, blockquote, .table { margin: .8em 0; }
.tight { margin-top: -.8em; }
dt { margin-top: .8em; }
dt.tight { margin-top: .3em; }
dt + dt, dt + dt.tight { margin-top: 0; }
dd, .indent { margin-left: min(2.5em, 5vw); }
dd > :first-child, li > :first-child, td > :first-child, th > :first-child { margin-top: 0; }
dd > :last-child, td > :last-child, th > :last-child { margin-bottom: 0; }
ul, ol { padding-left: 1.8em; }
blockquote { padding-left: 1em; border-left: 3px solid var(--rule); }
.hanging { padding-left: 2em; text-indent: -2em; }
.centred, .caption { text-align: center; }
.caption { color: var(--dim); }
.right { text-align: right; }
pre, code { font-family: ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; font-size: .9em; }
pre { padding: .7em .9em; border-radius: .4em; background: var(--panel); line-height: 1.35; }
pre, .table, .equation { overflow-x: auto; }
table { border-collapse: collapse; }
th, td { padding: .3em .7em; border: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { background: var(--panel); }
th.centred, td.centred { text-align: center; }
th.right, td.right { text-align: right; }
figure { text-align: center; }
figure svg { max-width: 100%; height: auto; overflow: visible; }
figure .paper { fill: var(--page); }
figure pre { display: inline-block; max-width: 100%; box-sizing: border-box; text-align: left; line-height: 1.15; }
svg { max-width: 100%; height: auto; }
.equation { display: flex; align-items: center; gap: 1em; margin: .6em 0; padding: .3em 0; }
.equation math { flex: 1 0 auto; }
math { font-size: 1.1em; }
sup { line-height: 0; }
.notes { margin-top: 2em; border-top: 1px solid var(--rule); font-size: .92em; }
nav { margin: 1em 0; padding: .5em .9em; border-radius: .4em; background: var(--panel); font-size: .92em; }
nav summary { cursor: pointer; }
nav ul { margin: 0; padding: 0; list-style: none; }
nav ul ul { padding-left: 1em; }
nav a { display: inline-block; padding: .15em 0; text-decoration: none; }
nav.wide { display: none; }
@media (min-width: 78rem) {
  nav { display: none; }
  nav.wide { display: block; position: fixed; top: 0; left: calc(50% - 39rem); width: 12rem; max-height: calc(100vh - 3em);
    overflow-y: auto; background: none; }
}
@media (max-width: 30rem) { table { font-size: .88em; } th, td { padding: .25em .4em; } }
@media print { nav, nav.wide { display: none; } pre { white-space: pre-wrap; } }
`;
