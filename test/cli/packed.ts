// Small files made with bzip2 -1, xz and zstd -19, so that the tests need none of those.
export const text = "The tide turns, and the tide turns again, and the tide turns once more.\n";

/** In base 64: `text`, and 400,000 bytes of empty control lines. */
export const packed = {
  bzip2: {
    text: "QlpoMTFBWSZTWZqhEwgAAAjTgAAQQAUEAC7jngAgAEDKep6pptTCbUFMmJkGRleMQoCBW1bvFAzo50YPNyPaFReaixcv45LAFz+LuSKcKEhNUImEAA==",
    large:
      "QlpoMTFBWSZTWR15YW8AYaNQAAAQAAEgADCAKRqhKCyhKC5igrJMprL6MAAUAMNGoAAAIAACQABhAFIyhKC1QlBcxQVkmU1kdeWFvAGGjUAAAEAABIAAwgCkaoSgsoSguYoKyTKay+jAAFADDRqAAACAAAkAAYQBSMoSgtUJQXMUFZJlNZnzZW8AAAJdAAABAAASAAIKQIMoyji7kinChIF9ri/Q",
  },
  xz: {
    text: "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj4ABHAC1dACoaCKIDPennCwT82vHydC+J6/crBbJzuOHHiQvZwEtPhWL2LQCSEYMdh8IAAAAAAACS+KHhUme2sAABSUjFiDp5H7bzfQEAAAAABFla",
    large:
      "/Td6WFoAAATm1rRGAgAhARYAAAB0L+Wj5hp/AIFdABcCq/wd//f/1IEKn3RzhPowEaZpp4+RC+RFpEO932qwFnAeVi0L6rgnHZslAj+o/1pyqZWiwsWqNBkGdox2aWWhLsiGGGVgsv9Nj/IFi2j0kUiMhwCUEpokNn9mQpATDv8Qk/hxeFn4C83/lShGD6n8fN77mjAuVsCPheQITXsAAAAAAADZv5lQu/zhvQABnQGAtRgAaeoa87HEZ/sCAAAAAARZWg==",
  },
  zstd: {
    text: "KLUv/QRohQEAZAJUaGUgdGlkZSB0dXJucywgYW5kIHQgYWdhaW5vbmNlIG1vcmUuCgIAPb/yjskE42nmFQ==",
    large: "KLUv/QRoVAAAEC4KAQD7/+UOC0QAAAABAP3/8gsERAAAAAEA/f85AAI9AAAAAQB92gMgAMbyQA==",
  },
};
