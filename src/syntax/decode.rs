//! Bytes to lines, in the encodings and line ends that editors save, without reading ahead of a pipe.

use std::io::{self, BufRead};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Encoding {
    /// UTF-8, or Windows-1252 for a line that is not valid UTF-8.
    Bytes,
    Utf16 {
        is_big_endian: bool,
    },
}

pub struct SourceReader<R> {
    input: R,
    encoding: Option<Encoding>,
    /// The last line ended in CR, so an LF that comes next belongs to it.
    after_return: bool,
}

/// By the byte-order mark, or else by where the zero bytes of ASCII letters fall.
fn detect(start: &[u8]) -> Encoding {
    let zeros = |parity: usize| start.iter().take(512).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let enough = start.len().min(512).div_ceil(8).max(1);
    match start {
        [0xFF, 0xFE, ..] => Encoding::Utf16 { is_big_endian: false },
        [0xFE, 0xFF, ..] => Encoding::Utf16 { is_big_endian: true },
        _ if zeros(1) >= enough && zeros(1) > zeros(0) => Encoding::Utf16 { is_big_endian: false },
        _ if zeros(0) >= enough && zeros(0) > zeros(1) => Encoding::Utf16 { is_big_endian: true },
        _ => Encoding::Bytes,
    }
}

/// Latin-1, but for the 32 bytes from 0x80. A crate for this would bring 250 kB of other encodings.
fn windows_1252(byte: u8) -> char {
    let mut others = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ".chars();
    byte.checked_sub(0x80).and_then(|place| others.nth(place.into())).unwrap_or(byte.into())
}

impl<R: BufRead> SourceReader<R> {
    pub fn new(input: R) -> Self {
        Self { input, encoding: None, after_return: false }
    }

    /// The next line without its end, or `None` at the end of the input.
    pub fn line(&mut self) -> io::Result<Option<String>> {
        let is_first = self.encoding.is_none();
        let encoding = match self.encoding {
            Some(encoding) => encoding,
            None => *self.encoding.insert(detect(self.input.fill_buf()?)),
        };
        let mut bytes = Vec::new();
        let ended = loop {
            let end = match encoding {
                Encoding::Bytes => self.read_bytes(&mut bytes)?,
                Encoding::Utf16 { is_big_endian } => self.read_units(is_big_endian, &mut bytes)?,
            };
            let completes_pair = std::mem::replace(&mut self.after_return, end == Some(b'\r')) && end == Some(b'\n');
            if !(completes_pair && bytes.is_empty()) {
                break end.is_some();
            }
        };
        if !ended && bytes.is_empty() {
            return Ok(None);
        }
        let mut line = match encoding {
            Encoding::Utf16 { .. } => String::from_utf16_lossy(&Vec::from_iter(
                bytes.as_chunks().0.iter().map(|&unit| u16::from_le_bytes(unit)),
            )),
            Encoding::Bytes => String::from_utf8(bytes)
                .unwrap_or_else(|error| error.as_bytes().iter().map(|&byte| windows_1252(byte)).collect()),
        };
        if is_first && line.starts_with('\u{FEFF}') {
            line.remove(0);
        }
        Ok(Some(line))
    }

    /// Reads up to a CR or LF, and says which.
    fn read_bytes(&mut self, line: &mut Vec<u8>) -> io::Result<Option<u8>> {
        loop {
            let buffer = self.input.fill_buf()?;
            let length = buffer.iter().position(|byte| matches!(byte, b'\n' | b'\r')).unwrap_or(buffer.len());
            let end = buffer.get(length).copied();
            line.extend_from_slice(&buffer[..length]);
            self.input.consume(length + usize::from(end.is_some()));
            if end.is_some() || length == 0 {
                return Ok(end);
            }
        }
    }

    /// The same for units of two bytes, which it leaves little-endian.
    fn read_units(&mut self, is_big_endian: bool, line: &mut Vec<u8>) -> io::Result<Option<u8>> {
        while !self.input.fill_buf()?.is_empty() {
            let mut unit = [0; 2];
            self.input.read_exact(&mut unit)?;
            match if is_big_endian { [unit[1], unit[0]] } else { unit } {
                [end @ (b'\n' | b'\r'), 0] => return Ok(Some(end)),
                unit => line.extend(unit),
            }
        }
        Ok(None)
    }
}
