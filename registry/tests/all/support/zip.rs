//! Writes zip archives, even such as no zip library would.

use std::io::Write;

#[derive(Clone)]
pub(crate) struct Entry {
    pub(crate) name: Vec<u8>,
    pub(crate) content: Vec<u8>,
    pub(crate) unix_mode: u32,
    pub(crate) stated_size: u32,
    pub(crate) checksum: u32,
}

impl Entry {
    pub(crate) fn file(name: impl AsRef<[u8]>, content: &str) -> Self {
        Entry {
            name: name.as_ref().to_vec(),
            content: content.into(),
            unix_mode: 0o100_755,
            stated_size: content.len() as u32,
            checksum: crc32fast::hash(content.as_bytes()),
        }
    }
}

fn shorts(values: &[usize]) -> Vec<u8> {
    values.iter().flat_map(|&it| (it as u16).to_le_bytes()).collect()
}

fn longs(values: &[u32]) -> Vec<u8> {
    values.iter().flat_map(|it| it.to_le_bytes()).collect()
}

pub(crate) fn zip(entries: &[Entry]) -> Vec<u8> {
    const VERSION: usize = 20;
    const MADE_ON_UNIX: usize = 3 << 8 | VERSION;
    const DEFLATE: usize = 8;
    const FIRST_DATE: usize = 33;
    let (mut bodies, mut directory) = (Vec::new(), Vec::new());
    for Entry { name, content, unix_mode, stated_size, checksum } in entries {
        let mut encoder = flate2::write::DeflateEncoder::new(Vec::new(), Default::default());
        encoder.write_all(content).unwrap();
        let packed = encoder.finish().unwrap();
        let header = [
            shorts(&[VERSION, 0, DEFLATE, 0, FIRST_DATE]),
            longs(&[*checksum, packed.len() as u32, *stated_size]),
            shorts(&[name.len(), 0]),
        ]
        .concat();
        let place = [shorts(&[0, 0, 0]), longs(&[unix_mode << 16, bodies.len() as u32])].concat();
        directory
            .extend([&b"PK\x01\x02"[..], &shorts(&[MADE_ON_UNIX]), &header, &place, name].concat());
        bodies.extend([&b"PK\x03\x04"[..], &header, name, &packed].concat());
    }
    let counts = shorts(&[0, 0, entries.len(), entries.len()]);
    let place = longs(&[directory.len() as u32, bodies.len() as u32]);
    [bodies, directory, b"PK\x05\x06".to_vec(), counts, place, shorts(&[0])].concat()
}
