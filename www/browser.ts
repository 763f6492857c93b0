// Hooks that follow the state of the browser.

import type { RefObject } from "preact";
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";

/** For state that lives outside Preact. */
export function useRender(): () => void {
  const [, setCount] = useState(0);
  return useCallback(() => setCount((count) => count + 1), []);
}

function useRenderOn(target: EventTarget, event: string): void {
  const render = useRender();
  useLayoutEffect(() => {
    target.addEventListener(event, render);
    return () => target.removeEventListener(event, render);
  }, [target, event, render]);
}

export function useHash(): string {
  useRenderOn(window, "hashchange");
  return location.hash;
}

export function useMedia(query: string): boolean {
  const media = useMemo(() => matchMedia(query), [query]);
  useRenderOn(media, "change");
  return media.matches;
}

/** It changes when the page is zoomed, or its window moves to another screen. */
export function usePixelRatio(): number {
  useMedia(`(resolution: ${devicePixelRatio}dppx)`);
  return devicePixelRatio;
}

export interface Box {
  widthPx: number;
  heightPx: number;
}

export function useBox(element: RefObject<HTMLElement | null>): Box {
  const [box, setBox] = useState<Box>({ widthPx: 0, heightPx: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return undefined;
    const measure = (): void => {
      const [widthPx, heightPx] = [Math.floor(target.getBoundingClientRect().width), target.clientHeight];
      setBox((old) => (old.widthPx === widthPx && old.heightPx === heightPx ? old : { widthPx, heightPx }));
    };
    measure();
    // A frame later, because a picture that sets its own height would resize its box inside the observer.
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
  return box;
}

/** Whether the element's parent is in the window. To ask for its place at each edit would lay the page out early. */
export function useInSight(element: RefObject<HTMLElement | null>): { current: boolean } {
  const isInSight = useRef(true);
  useLayoutEffect(() => {
    const target = element.current?.parentElement;
    if (!target) return undefined;
    isInSight.current = target.getBoundingClientRect().top < innerHeight;
    const observer = new IntersectionObserver((entries) => {
      isInSight.current = entries.at(-1)?.isIntersecting ?? true;
    });
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
  return isInSight;
}
