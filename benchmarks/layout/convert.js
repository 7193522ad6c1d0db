// node --no-experimental-fetch convert.js SOURCE TARGET, with the engraving core of MuseScore 4.0.
// Like MuseScore, it numbers the pages of a picture: TARGET a.svg gives a-1.svg, a-2.svg...
const fs = require("fs");
const path = require("path");
const WebMscore = require("webmscore");

const [source, target] = process.argv.slice(2);

async function convert() {
    await WebMscore.ready;
    const format = path.extname(source).slice(1).replace("musicxml", "xml");
    const score = await WebMscore.load(format, fs.readFileSync(source));
    if (target.endsWith(".svg")) {
        for (let page = 0; page < await score.npages(); page++)
            fs.writeFileSync(target.replace(/\.svg$/, `-${page + 1}.svg`),
                             await score.saveSvg(page, true));
        return;
    }
    if (process.argv.includes("--parts"))
        await score.generateExcerpts();
    fs.writeFileSync(target, await score.saveMsc("mscz"));
}

convert().then(() => process.exit(0), (error) => { console.error(error); process.exit(1); });
