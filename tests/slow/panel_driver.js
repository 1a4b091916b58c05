// Works the panel as a user would, by events alone, and writes what it shows into the page as lines
// of "@TAG,...". panel.sh judges them.
(() => {
    const lines = [];
    const find = selector => document.querySelector(`#panel ${selector}`);
    const stage = () => parseInt(find("#panel-stage").textContent);
    const values = menu => [...menu.options].map(option => option.value);
    const press = (key, extra) => document.activeElement.dispatchEvent(
        new KeyboardEvent("keydown", {key, bubbles: true, cancelable: true, ...extra}));
    const choose = (menu, value) => {
        menu.value = value;
        menu.dispatchEvent(new Event("change", {bubbles: true}));
    };
    const expect = (name, isTrue) => lines.push(`@${isTrue ? "ok" : "FAIL"} ${name}`);
    addEventListener("error", event => expect(`a script fails: ${event.message}`, false));

    function note(side) {
        const shown = name => side.querySelector(`[data-shows=${name}]`).textContent.replace(/,/g, "");
        const drawn = selector => side.querySelectorAll(selector).length;
        const tiles = arrow => [...side.querySelectorAll(".ranks div")]
            .filter(tile => tile.textContent.includes(arrow)).map(tile => `${parseInt(tile.textContent)};`).join("");
        lines.push(["@shown", side.querySelector("select").value, find("#panel-ranks").value,
            find("#panel-rank").value, stage(), ...["received", "sent", "messages", "partners", "imported", "owned", "pairs"].map(shown),
            drawn("svg .own"), drawn("svg .import"), tiles("▼"), tiles("▲")].join());
    }

    function walkThroughRanks(sides) {
        for (const _ of values(find("#panel-rank"))) {
            for (let k = 0; k < 5; k++) {
                sides.forEach(note);
                press("ArrowRight");
            }
            for (let k = 0; k < 4; k++)
                press("ArrowLeft");
            press("+");
        }
    }

    function tryControls() {
        find(".sides").focus();
        press("ArrowLeft");
        expect("there is no stage before the first", stage() === 1);
        press("ArrowRight", {altKey: true});
        expect("the browser keeps its own shortcuts", stage() === 1);
        find("#panel-next").click();
        expect("Next steps on", stage() === 2);
        find("#panel-back").click();
        expect("Back steps back", stage() === 1);
        choose(find("#panel-rank"), 0);
        press("-");
        expect("minus goes round to the last rank", Number(find("#panel-rank").value) === find("#panel-ranks").value - 1);
    }

    try {
        tryControls();
        const sides = [...document.querySelectorAll("#panel .side")];
        const menus = sides.map(side => side.querySelector("select")), methods = values(menus[0]);
        for (const ranks of values(find("#panel-ranks"))) {
            choose(find("#panel-ranks"), ranks);
            for (let m = 0; m < methods.length; m += 2) {
                menus.forEach((menu, k) => choose(menu, methods[(m + k) % methods.length]));
                walkThroughRanks(sides);
            }
        }
        expect("the driver reaches its end", true);
    } catch (error) {
        expect(`the driver stops: ${error}`, false);
    }
    document.body.appendChild(document.createElement("pre")).textContent = `\n${lines.join("\n")}\n`;
})();
