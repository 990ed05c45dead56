/** The page's graph is nested lists, so the browser measures the text; its lines are borders. */
export const style = `
body { margin: 2rem; color: #0f172a; background: #fff; font: 15px/1.35 system-ui, sans-serif }
main { display: flex; flex-wrap: wrap; gap: 1.5rem 3rem; align-items: flex-start }
h1, main > p { width: 100%; margin: 0; overflow-wrap: anywhere }
ol, ul { margin: 0; padding: 0; list-style: none }
small { display: block; color: #334155; font-size: 12px }
.graph, ol, li, .optional, .repeat, .nested {
  display: flex; flex-direction: column; align-items: center; position: relative;
}
.scrolls { max-width: 100%; overflow-x: auto }
.graph { min-width: min-content; padding: 3px }
.box {
  position: relative; max-width: 16rem; padding: .35rem .8rem; text-align: center;
  overflow-wrap: break-word; background: #f8fafc; border: 2px solid #475569; border-radius: 6px;
}
.terminal, .is-branch { border-radius: 1.2rem }
.is-wait { border-radius: 6px 1.2rem 1.2rem 6px }
.is-wait > .box { margin: .35rem 0; border-width: 1px; font-size: 13px }
.running, .waiting { box-shadow: 0 0 0 3px #cbd5e1 }
.is-decision { border-style: double; border-width: 4px }
.unreached, .skipped, .undone { border-style: dashed }
.undone > b { text-decoration: line-through }
ol > li::before, .fork > li > ol::after, .repeat::before, .repeat::after, .nested::after,
.optional::after, .optional > .box::before { content: ""; display: block }
ol > li::before { height: 22px; border-left: 2px solid #475569 }
.last { margin-top: 22px }
ol > li > .box::after, .optional > .box::after, .last::after, .again::before {
  content: ""; position: absolute; left: calc(50% - 6px); bottom: calc(100% - 4px);
  border: 6px solid transparent; border-top: 8px solid #475569;
}
.last::before, .optional > .box::before, .is-branch::before {
  content: ""; position: absolute; left: calc(50% - 1px); bottom: calc(100% + 2px); height: 16px;
  border-left: 2px solid #475569;
}
.last::before { height: 22px }
.fork { display: flex; margin-top: 16px; position: relative; border-block: 4px solid #475569 }
.fork::before {
  content: ""; position: absolute; left: calc(50% - 1px); top: -20px; height: 16px;
  border-left: 2px solid #475569;
}
.fork > li { flex: 1 1 auto; padding: 16px 12px 0 }
.fork > li > ol { flex: 1 }
.fork > li > ol::after { flex: 1; min-height: 16px; border-left: 2px solid #475569 }
.repeat, .optional { padding: 0 5.5rem }
.repeat::after, .nested::after, .optional::after { height: 16px; border-left: 2px solid #475569 }
.repeat::before, .optional::before {
  content: ""; position: absolute; inset: 7px 4.5rem 4px 50%;
  border: 2px dashed #475569; border-left: 0; border-radius: 0 10px 10px 0;
}
.optional { padding-top: 16px }
.optional::before {
  inset: 0 50% 4px 4.5rem; border: 2px dashed #475569; border-right: 0; border-radius: 10px 0 0 10px;
}
.optional > small, .again { position: absolute; top: calc(50% - 8px); width: 4rem }
.optional > small { left: 0; text-align: right }
.again { right: 0 }
.again::before {
  left: calc(-.5rem - 7px); bottom: 4px; border: 6px solid transparent; border-bottom: 9px solid #475569;
}
.nested { padding: 0 12px; border: 1px solid #94a3b8; border-radius: 6px }
table { border-collapse: collapse }
th, td { padding: .2rem .7rem; text-align: left; vertical-align: top; border-bottom: 1px solid #cbd5e1 }
th[scope="row"] { padding-left: calc(.7rem + var(--depth) * 1em); font-weight: 400 }
th, td { max-width: 24rem; overflow-wrap: break-word }
td:nth-child(3) { text-align: right; white-space: nowrap }
@media (max-width: 30rem) {
  body { margin: 1rem }
  .scrolls { width: 100% }
  .fork > li { padding-inline: 4px }
  th, td { padding-right: 0; font-size: 13px }
}
`;
