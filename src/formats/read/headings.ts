// cspell:ignore откуда отправ куда назнач расстоян длина направлен
/** What columns and fields are called, in Ukrainian, English and Russian. */
export const HEADINGS = {
  from: /^(from|source|src|start|u|звідки|від|з|із|поч.*|відправ.*|откуда|от|из|нач.*|отправ.*)$/i,
  to: /^(to|target|dst|dest.*|end|v|куди|до|кін.*|признач.*|куда|кон(ец|еч).*|назнач.*)$/i,
  weight:
    /^((edge )?weight|w|dist.*|len(gth)?|cost|km|ваг[аи].*|відстан.*|протяжн.*|довжин.*|км|вес|расстоян.*|длина.*)$/i,
  direction: /^(рух|напрям.*|направлен.*|direction|directed|one[-_ ]?way)$/i,
  /** A row's number, which is never a weight. */
  serial: /^(|№.*|#|id|n|no\.?|index|key|номер.*|код.*)$/i,
};
