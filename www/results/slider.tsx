// The slider that moves a mechanism, and runs it where it can run.

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useMedia } from "../browser";
import type { Slider } from "../generated/Slider";
import { IconButton } from "../icon";
import { usePage } from "../page";

/** A longer gap between frames is a hidden tab, and does not move the mechanism. */
const LONGEST_FRAME_MS = 100;

interface SliderProps {
  slider: Slider;
  stale: boolean;
  onSlide(value: number): void;
}

export function SliderRow({ slider, stale, onSlide }: SliderProps): VNode {
  const { word } = usePage();
  const [chosen, setChosen] = useState<boolean | null>(null);
  const avoidsMotion = useMedia("(prefers-reduced-motion: reduce)");
  const perS = (chosen ?? !avoidsMotion) && !stale ? slider.play_per_s : null;

  // It starts from the value of the moment, and must not start again at each one that it sets.
  useEffect(() => {
    if (perS === null) return undefined;
    let [value, lastMs] = [slider.value, performance.now()];
    const advance = (nowMs: number): void => {
      value += (perS * Math.max(0, Math.min(nowMs - lastMs, LONGEST_FRAME_MS))) / 1000;
      lastMs = nowMs;
      onSlide(value);
      frame = requestAnimationFrame(advance);
    };
    let frame = requestAnimationFrame(advance);
    return () => cancelAnimationFrame(frame);
  }, [perS]);

  const [icon, label] = perS === null ? (["play", word("play")] as const) : (["pause", word("pause")] as const);
  return (
    <div class="slider" data-stale={stale}>
      {slider.play_per_s !== null && (
        <IconButton icon={icon} label={label} disabled={stale} onClick={() => setChosen(perS === null)} />
      )}
      <label for="slider">{slider.label}</label>
      <input
        id="slider"
        type="range"
        min={slider.min}
        max={slider.max}
        step={slider.step}
        value={slider.value}
        disabled={stale}
        aria-valuetext={slider.text}
        onFocus={() => setChosen(false)}
        onPointerDown={() => setChosen(false)}
        onInput={(event) => onSlide(event.currentTarget.valueAsNumber)}
      />
      <span class="reading">{slider.text}</span>
    </div>
  );
}
