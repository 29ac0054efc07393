import { imagesIn } from "@kit/autograd/internal";
import { type Message, textOf } from "@kit/models";

/** An image takes about as many tokens as a text of this many characters. */
export const IMAGE_LENGTH = 4000;

/** How much of a model's context some messages take, in characters. */
export const lengthOf = (messages: readonly Message[]): number =>
  messages.reduce((total, message) => total + textOf(message).length, IMAGE_LENGTH * imagesIn(messages).length);
