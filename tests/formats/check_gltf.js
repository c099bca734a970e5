// Runs the Khronos validator: usage `node check_gltf.js NPM_PREFIX FILE...`. Errors and warnings both fail.
const fs = require("fs");
const [prefix, ...files] = process.argv.slice(2);
const folder = require("path").resolve(prefix, "node_modules", "gltf-validator");
if (!fs.existsSync(folder)) process.exit(77);

for (const file of files) {
    require(folder).validateBytes(new Uint8Array(fs.readFileSync(file))).then(({ issues }) => {
        console.log(`${file}: ${issues.numErrors} errors, ${issues.numWarnings} warnings`, issues.messages.slice(0, 5));
        if (issues.numErrors + issues.numWarnings > 0) process.exitCode = 1;
    });
}
