export const STYLESHEET = `
:root { color-scheme: light; --ink: #1b2127; --soft: #59636e; --rule: #d8dee4; --accent: #0072b2; }
* { box-sizing: border-box; }
body { margin: 0; background: #fff; color: var(--ink);
  font: 16px/1.55 system-ui, "Segoe UI", "Liberation Sans", sans-serif; }
main { max-width: 920px; margin: 0 auto; padding: 48px 20px 72px; }
h1 { margin: 0; font-size: 1.9rem; line-height: 1.2; letter-spacing: -0.01em; }
h2 { margin: 48px 0 12px; padding-top: 20px; border-top: 1px solid var(--rule); font-size: 1.25rem; }
h1, h2, p, figcaption { overflow-wrap: anywhere; }
p { margin: 8px 0; }
.subtitle { color: var(--soft); }
.conclusion, .warning { margin: 24px 0 0; padding: 12px 20px; border-left: 4px solid var(--accent);
  background: #f1f7fb; }
.conclusion p:first-child { font-size: 1.15rem; font-weight: 600; line-height: 1.4; }
.warning { margin-top: 12px; border-color: #e69f00; background: #fdf6e7; }
figure { margin: 24px 0; }
figcaption { margin-bottom: 10px; color: var(--soft); font-size: 0.9rem; }
.scroll { overflow-x: auto; }
.scroll:has(table) { background: linear-gradient(to left, #fff 40%, #fff0) right / 60px 100% no-repeat local,
  linear-gradient(to left, #0003, #0000) right / 14px 100% no-repeat; }
.wide { width: max-content; min-width: 100%; max-width: calc(100vw - 56px); margin-left: 50%;
  transform: translateX(-50%); }
.wide th, .wide td { padding-inline: 6px; }
svg { display: block; width: 100%; min-width: 640px; height: auto; }
table { min-width: 50%; border-collapse: collapse; font-size: 0.85rem; line-height: 1.35; }
th, td { padding: 5px 9px; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: top; }
th { border-bottom-color: var(--ink); vertical-align: bottom; font-weight: 600; }
td { max-width: min(34rem, 70vw); overflow-wrap: break-word; }
tbody tr:hover { background: #f6f8fa; }
.number { text-align: right; font-variant-numeric: tabular-nums; }
td.number, .good, .bad { white-space: nowrap; }
.strong, .good, .bad { font-weight: 700; }
.muted { color: var(--soft); font-style: italic; }
.good { color: #00609a; }
.bad { color: #b04a00; }
.phone { display: none; }
@media screen and (max-width: 600px) {
  main { padding: 28px 16px 48px; }
  h1 { font-size: 1.5rem; }
  .conclusion, .warning { padding: 8px 14px; }
  .desktop { display: none; }
  .phone { display: block; }
  .phone svg { min-width: 0; max-width: 440px; }
  .wide { max-width: calc(100vw - 32px); }
}
@media print { main { padding: 0; } h2 { break-after: avoid; } tr, svg { break-inside: avoid; } }
`;
