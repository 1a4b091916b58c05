// Uses the slides as a lecturer would, and prints what it finds, for slides.sh.

/** @type {string[]} */
const lines = [];
/** @param {string} name @param {unknown} holds */
const check = (name, holds) => lines.push(`@${holds ? "ok" : "FAIL"} ${name}`);
/** @param {string} key */
const press = key => document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
/** @param {string} selector @returns {any} */
const find = selector => document.querySelector(selector);
/** @param {number} milliseconds */
const wait = milliseconds => new Promise(resolve => setTimeout(resolve, milliseconds));
/** @param {string} selector @param {string} value @param {string} event */
function set(selector, value, event) {
    find(selector).value = value;
    find(selector).dispatchEvent(new Event(event));
}

const slides = [...document.querySelectorAll(".slide")];
const spilling = slides.filter(slide => {
    const frame = slide.getBoundingClientRect();
    const spills = !slide.matches(".shown") || slide.scrollWidth > slide.clientWidth || slide.scrollHeight > slide.clientHeight ||
        Math.abs(frame.width / frame.height - 16 / 9) > 0.01 || frame.bottom > innerHeight + 1;
    press("ArrowRight");
    return spills;
});
check(`each slide is shown in turn, and fits ${spilling.map(slide => slide.getAttribute("data-number"))}`, slides.length > 40 && !spilling.length);
press("ArrowLeft");
check("the left arrow goes back", location.hash === `#${slides.length - 1}` && document.querySelectorAll(".shown").length === 1);
const topics = [...document.querySelectorAll(".topic[id]")].map(topic => slides.indexOf(topic));
check("each topic has an algorithm and a formula before any figure", topics.length > 10 && topics.every(first => {
    const rest = slides.slice(first + 1), end = rest.findIndex(slide => slide.matches(".picture, .topic"));
    return ["ol", "math"].every(kind => rest.slice(0, end < 0 ? undefined : end).some(slide => slide.querySelector(kind)));
}));

location.hash = "view";
await wait(100);
const view = find("#view canvas"), before = view.toDataURL();
check("an address opens its slide", view.closest(".shown"));
view.dispatchEvent(new PointerEvent("pointerdown", {clientX: 300, clientY: 300, bubbles: true}));
view.dispatchEvent(new PointerEvent("pointermove", {clientX: 380, clientY: 320, bubbles: true}));
view.dispatchEvent(new PointerEvent("pointerup", {bubbles: true}));
const turned = view.toDataURL();
view.dispatchEvent(new PointerEvent("pointermove", {clientX: 100, clientY: 100, bubbles: true}));
check("the view turns while it is dragged, and only then", turned !== before && view.toDataURL() === turned);
const pictures = [...find("#view select").options].map(({value}) => {
    set("#view select", value, "change");
    lines.push(`@shown ${value} ${find("#view [data-shows=imported]").value}`);
    return view.toDataURL();
});
check("every method has a picture, and only the ring repeats one", pictures.length === 11 && new Set(pictures).size === 10);

const player = find("#player canvas"), step = find("#player [data-shows=step]"), first = player.toDataURL();
find("#player button").click();
await wait(1500);
find("#player button").click();
const paused = step.value;
await wait(1000);
check("the player plays, and pauses", Number(paused) > 0 && step.value === paused && player.toDataURL() !== first);
/** @param {string} title */
function migrations(title) {
    set("#player select", title, "change");
    let sum = 0;
    for (let frame = 0; frame <= Number(find("#player input").max); frame++) {
        set("#player input", `${frame}`, "input");
        sum += Number(find("#player [data-shows=migrated]").value);
    }
    return sum;
}
check("no atom migrates under an atom decomposition", migrations("Atom decomposition") === 0);
const fixed = migrations("Equal boxes");
check("some do between equal boxes, and more when the planes move", fixed > 0 && migrations("Planes that move") > fixed);
lines.push(`@shown fullest ${find("#player [data-shows=fullest]").value}`, `@shown command ${find("#player code").textContent}`, "@end");
document.body.append(`\n${lines.join("\n")}\n`);
export {};
