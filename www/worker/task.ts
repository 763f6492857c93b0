import type { Context } from "../generated/Context";
import type { Locale } from "../generated/Locale";

export type RecordOptions = Record<string, string | boolean>;

export type Task =
  | { type: "job"; kind: string; input: string }
  | { type: "sweep"; kind: string; input: string; field: string; range: [number, number]; context: Context }
  | { type: "record"; file: Blob; options: RecordOptions; locale: Locale };

export type Report = { share: number } | { result: unknown } | { error: string };
