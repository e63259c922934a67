export const STYLE = `
*{box-sizing:border-box}
body{margin:0;background:#f5f5f2;color:#272c35;font:16px/1.5 system-ui,Helvetica,Arial,sans-serif}
main{max-width:1040px;margin:auto;padding:clamp(12px,4vw,40px) clamp(12px,3vw,24px);overflow-wrap:anywhere}
h1{margin:0;font-size:clamp(1.5rem,4vw,2.1rem);line-height:1.2;letter-spacing:-.01em}
h2{margin:0 0 10px;font-size:1.1rem}
h3{margin:0 0 4px;font-size:.95rem}
header p{margin:8px 0 20px}
header p,figcaption,th,.note{color:#5d6572}
figcaption,.note,table{font-size:.9rem}
section,.tile{min-width:0;padding:clamp(12px,2.5vw,20px);background:#fff;border:1px solid #e2e3df;border-radius:10px}
section,aside,.tiles{margin-bottom:16px}
aside{padding:12px 16px;background:#fdf6e0;border-left:4px solid #d9a425;border-radius:4px}
section.warning{border:2px solid #d1495b}
.warning h2{color:#a82b3d;font-size:1.3rem}
.warning>p{margin:0 0 12px}
code{white-space:nowrap}
aside p,aside ul,.tile p{margin:0}
.tiles,.columns{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,var(--least)),1fr))}
.tiles{--least:200px;gap:16px}
.stack{display:grid;gap:16px}
.columns{--least:280px;gap:0 16px}
section .columns{gap:16px 32px}
.tile strong{display:block;font-size:2rem;line-height:1.25}
blockquote{margin:0 0 20px;font:italic clamp(1.1rem,3vw,1.4rem)/1.4 Georgia,serif}
figure{margin:0}
figure+figure{margin-top:20px}
figure img,figure svg{display:block;max-width:100%;height:auto;margin:auto}
figcaption{margin-top:8px}
.keys{display:flex;flex-wrap:wrap;gap:2px 20px;font-size:.9rem}
.keys i{display:inline-block;width:22px;margin-right:6px;vertical-align:middle;border-top:3px}
table{width:100%;border-collapse:collapse;font-variant-numeric:tabular-nums}
th,td{padding:5px 0;border-top:1px solid #ecede9;text-align:left;vertical-align:top}
th{width:45%;padding-right:12px;font-weight:400}
.sheet{overflow-x:auto;overflow-wrap:normal}
.sheet th,.sheet td{width:auto;padding:5px 8px}
.sheet th{border-top:0;border-bottom:1px solid #7d8590;font-weight:600}
.sheet.dense table{font-size:.8rem}
.sheet.dense th,.sheet.dense td{padding:5px}
.sheet .number{text-align:right}
.sheet td.number{white-space:nowrap}
.panels{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(100%,var(--least)),1fr));gap:14px;margin-top:12px}
.panels.small{--least:270px}
.panels.large{--least:400px}
.panels h3{text-align:center}
.panels.large svg{max-height:520px}
.narrow{display:none}
@media (max-width:640px){.wide{display:none}.narrow{display:block}}
@media print{body{background:#fff}section{break-inside:avoid}}
`;
