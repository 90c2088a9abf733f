/** For a thumb and daylight: targets of 44 pixels, the phone's own font, and nothing told by colour alone. */
export const STYLE = `
:root {
  --page: #eef0f3; --card: #fff; --drone: #f1f5fa; --ink: #111418; --quiet: #4a5058; --rule: #d5d9df;
  --action: #0b57d0; --on-action: #fff; --note: #fff4cc; --alert: #a3261c;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1114; --card: #1c1f24; --drone: #232a34; --ink: #eef0f3; --quiet: #aeb5bf; --rule: #383d45;
    --action: #a8c7fa; --on-action: #0a2452; --note: #433a14; --alert: #ffb4ab;
  }
}
* { box-sizing: border-box; margin: 0; }
[hidden] { display: none !important; }
body {
  max-width: 36rem; margin: 0 auto; padding: 12px 12px 76px; background: var(--page); color: var(--ink);
  font: 16px/1.35 system-ui, sans-serif; overflow-wrap: anywhere; -webkit-text-size-adjust: 100%;
}
header { display: grid; gap: 2px; margin: 4px 0 14px; padding-left: 12px; border-left: 6px solid var(--pair); }
h1 { font-size: 1.6rem; line-height: 1.2; }
.hours { font-size: 1.1rem; }
.hours b, .counts span, .id, .flight { display: inline-block; }
.quiet { color: var(--quiet); font-size: .9rem; }
time { flex: none; margin-left: auto; font-variant-numeric: tabular-nums; white-space: nowrap; }

section {
  margin-bottom: 12px; border: 1px solid var(--rule); border-radius: 12px; background: var(--card);
  overflow: hidden; scroll-margin-top: 12px;
}
h2 { display: flex; gap: 10px; align-items: baseline; padding: 12px 12px 0; font-size: 1.1rem; }
.stop {
  flex: none; min-width: 30px; padding: 0 6px; border: 3px solid var(--pair); border-radius: 15px;
  font-size: 1rem; line-height: 24px; text-align: center;
}
.where { display: flex; gap: 12px; align-items: center; padding: 6px 12px 12px; }
.where p { flex: 1; text-align: left; }
.done h2 bdi, input:checked + * { color: var(--quiet); text-decoration: line-through; }
.done .stop { background: var(--pair); color: #fff; }

.task { border-top: 1px solid var(--rule); }
.drone { background: var(--drone); }
label { display: flex; gap: 12px; align-items: center; min-height: 46px; padding: 8px 12px; }
input { flex: none; width: 26px; height: 26px; accent-color: var(--action); }
.task time { color: var(--quiet); }
.flight { padding: 0 6px; border: 2px solid var(--pair); border-radius: 4px; }
.details { display: grid; gap: 3px; justify-items: start; margin-top: -6px; padding: 0 12px 10px 50px; }
.details:empty { display: none; }
.note { margin: 3px 0; padding: 6px 8px; border-radius: 6px; background: var(--note); white-space: pre-line; }
.warning { color: var(--alert); font-weight: 600; }

details { border-top: 1px solid var(--rule); }
summary { padding: 12px; color: var(--action); font-weight: 600; }
details h3, details p { padding: 6px 12px; font-size: .9rem; }
details label { padding-block: 4px; }

.button, button, select {
  display: inline-flex; align-items: center; min-height: 44px; padding: 0 14px; border: 1px solid var(--action);
  border-radius: 22px; background: var(--card); color: var(--action); font: inherit; font-weight: 600;
  text-decoration: none;
}
.navigate { flex: none; margin-left: auto; background: var(--action); color: var(--on-action); }
.call { margin-top: 3px; }
footer { display: grid; gap: 12px; justify-items: center; }
footer label { flex-wrap: wrap; justify-content: center; }
nav {
  position: fixed; right: 0; bottom: 0; left: 0; display: flex; align-items: center; justify-content: space-between;
  min-height: 60px; padding: 0 16px; border-top: 1px solid var(--rule); background: var(--card); font-weight: 600;
}
@media print { nav, footer, .button { display: none; } section { break-inside: avoid; } }
`
