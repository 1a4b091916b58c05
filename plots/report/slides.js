// Shows one slide at a time, as large as the window allows. The address holds its number.
const slides = [...document.querySelectorAll(".slide")];
let shown = 0;

/** @param {number} index */
function show(index) {
    shown = Math.max(0, Math.min(slides.length - 1, index));
    slides.forEach((slide, k) => slide.classList.toggle("shown", k === shown));
    history.replaceState(null, "", `#${shown + 1}`);
}

function showAddress() {
    const named = document.getElementById(location.hash.slice(1))?.closest(".slide");
    show(named ? slides.indexOf(named) : (parseInt(location.hash.slice(1)) || 1) - 1);
}

function fit() {
    document.body.style.setProperty("--scale", `${Math.min(innerWidth / 1280, innerHeight / 720)}`);
}

addEventListener("keydown", event => {
    const wanted = {ArrowRight: shown + 1, ArrowDown: shown + 1, PageDown: shown + 1, " ": shown + 1,
                    ArrowLeft: shown - 1, ArrowUp: shown - 1, PageUp: shown - 1, Home: 0, End: slides.length}[event.key];
    const isForControl = event.target instanceof Element && event.target.matches("select, input, button") &&
        [" ", "ArrowUp", "ArrowDown"].includes(event.key);
    if (wanted === undefined || isForControl || event.altKey || event.ctrlKey || event.metaKey)
        return;
    event.preventDefault();
    show(wanted);
});
addEventListener("hashchange", showAddress);
addEventListener("resize", fit);
slides.forEach((slide, k) => slide.setAttribute("data-number", `${k + 1}`));
fit();
showAddress();
