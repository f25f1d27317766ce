// Plays the mechanism in each <figure data-motion-url>. problems.figures.motion makes the frames.
"use strict";
(() => {
  const WORDS = {
    en: { play: "Set in motion", pause: "Pause", reset: "Given position", failed: "The motion did not load. Try again.", still: "The mechanism cannot move from this position." },
    ru: { play: "Привести в движение", pause: "Пауза", reset: "Заданное положение", failed: "Не удалось загрузить движение. Попробуйте ещё раз.", still: "Из этого положения механизм двигаться не может." },
  };

  function timeAt(film, seconds) {
    const laps = seconds / film.seconds;
    if (film.loops) return [laps % 1, Math.floor(laps)];
    const middle = (film.times[0] + film.times.at(-1)) / 2;
    const half = film.times.at(-1) - middle;
    const start = Math.asin(Math.max(-1, Math.min(1, -middle / half)));
    return [middle + half * Math.sin(start + 2 * Math.PI * laps), 0];
  }

  function show(film, scene, seconds) {
    const [time, laps] = timeAt(film, seconds);
    let next = 1;
    while (next < film.times.length - 1 && film.times[next] < time) next += 1;
    const share = (time - film.times[next - 1]) / (film.times[next] - film.times[next - 1] || 1);
    const now = (row) => row[next - 1] + share * (row[next] - row[next - 1]);
    // A gear may end a lap at any angle, and goes on from there. Other links end it on a whole turn.
    const gain = (turns) => (Math.abs(turns.at(-1) - 360 * Math.round(turns.at(-1) / 360)) < 0.6 ? 0 : turns.at(-1));
    const poses = film.links.map(([xs, ys, turns]) => [now(xs), now(ys), now(turns) + laps * gain(turns)]);
    for (const part of scene.querySelectorAll("[data-link], [data-follows]")) {
      const [link, poleX, poleY, x, y] = (part.dataset.link ?? part.dataset.follows).split(" ").map(Number);
      const [atX, atY, turn] = poses[link];
      let move = new DOMMatrix().translate(atX, atY).rotate(turn).translate(-poleX, -poleY);
      if (part.dataset.follows) {
        const point = move.transformPoint({ x, y });
        move = new DOMMatrix().translate(point.x - x, point.y - y);
      }
      part.setAttribute("transform", move.toString());
    }
    const strands = film.strands.map(({ corners, ends }) => {
      const [x, y, endX, endY] = ends.map(now);
      const [dx, dy] = [endX - x, endY - y];
      const length = Math.hypot(dx, dy) || 1;
      const places = corners.map(([along, off]) => [x + along * dx - (off * dy) / length, y + along * dy + (off * dx) / length]);
      return `M${places.join("L")}`;
    });
    scene.querySelector("[data-strands]").setAttribute("d", strands.join(""));
  }

  function equip(figure) {
    const svg = figure.querySelector("svg");
    if (!svg || figure.querySelector(".motion-controls")) return;
    const words = WORDS[figure.closest("[lang]")?.lang.slice(0, 2)] ?? WORDS.en;
    const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
    const play = make("button", { type: "button", className: "button", textContent: words.play });
    const reset = make("button", { type: "button", className: "button", textContent: words.reset, hidden: true });
    const status = make("span", { role: "status" });
    const controls = make("p", { className: "motion-controls" });
    controls.append(play, " ", reset, " ", status);
    figure.append(controls);

    const still = { view: svg.getAttribute("viewBox"), parts: [...svg.children].filter((part) => part.tagName !== "title") };
    let film, scene, loading, request = 0, seconds = 0;

    function run(before) {
      request = requestAnimationFrame((now) => {
        seconds += Math.min(now - (before ?? now), 100) / 1000;
        show(film, scene, seconds);
        if (figure.isConnected) run(now);
      });
    }

    function pause() {
      cancelAnimationFrame(request);
      request = 0;
      play.textContent = words.play;
    }

    async function load() {
      loading = true;
      try {
        const response = await fetch(figure.dataset.motionUrl);
        if (!response.ok && response.status !== 404) throw new Error(response.statusText);
        film = response.ok ? await response.json() : null;
        status.textContent = film ? "" : words.still;
        if (film) scene = new DOMParser().parseFromString(film.svg, "image/svg+xml").documentElement;
      } catch {
        status.textContent = words.failed;
      }
      loading = false;
    }

    play.addEventListener("click", async () => {
      if (request) return pause();
      if (loading) return;
      if (!film) await load();
      if (!film) return;
      // The figure keeps its size on the page, so the form below it does not jump.
      svg.setAttribute("viewBox", film.view.join(" "));
      still.parts.forEach((part) => part.remove());
      svg.append(scene);
      show(film, scene, seconds);
      play.textContent = words.pause;
      reset.hidden = false;
      run();
    });

    function restore() {
      if (reset.hidden) return;
      pause();
      seconds = 0;
      scene.remove();
      svg.append(...still.parts);
      svg.setAttribute("viewBox", still.view);
      if (document.activeElement === reset) play.focus();
      reset.hidden = true;
    }

    reset.addEventListener("click", restore);
    controls.addEventListener("keydown", (event) => event.key === "Escape" && restore());
    window.addEventListener("beforeprint", restore);
  }

  const equipAll = () => document.querySelectorAll("figure[data-motion-url]").forEach(equip);
  document.addEventListener("DOMContentLoaded", equipAll);
  document.addEventListener("htmx:load", equipAll);
  equipAll();
})();
