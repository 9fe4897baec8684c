//! Loads a program's configuration from a file, checks it against a schema, and fills in the defaults.
//!
//! ```text
//! cargo run -p tercet-eval --example configuration -- server.yaml
//! ```

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;

use serde::Deserialize;
use tercet_eval::resolve::{DiskFileSystem, Options, Resolver};
use tercet_eval::{DataFile, Format, Value};

const SCHEMA: &str = r#"
#Server: {
    host!:   string & !=""
    port:    *8080 | int & >0 & <65536
    url:     "http://\(host):\(port)"
    mirrors: [...string]
}
"#;

#[derive(Debug, Deserialize)]
struct Server {
    url: String,
    mirrors: Vec<String>,
}

fn load(resolver: &Resolver, path: &Path) -> Result<Server, Box<dyn Error>> {
    let format = Format::from_path(path).ok_or("expected a JSON, YAML or TOML file")?;
    let [document] = &DataFile::new(path, format).documents(resolver)?[..] else {
        return Err("expected one document".into());
    };
    Ok(Value::from_text(SCHEMA)?.lookup("#Server")?.with_data(document).deserialize()?)
}

fn main() -> ExitCode {
    let path = std::env::args_os().nth(1).unwrap_or("server.yaml".into());
    match load(&Resolver::new(DiskFileSystem, Options::default()), path.as_ref()) {
        Ok(Server { url, mirrors }) => {
            println!("serving {url}, with {} mirrors", mirrors.len());
            ExitCode::SUCCESS
        }
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

#[test]
fn defaults_are_filled_in_and_a_mistake_has_its_place() {
    let files = [("/good.toml", "host = 'a'"), ("/bad.yaml", "host: a\nport: 0")];
    let files = tercet_eval::resolve::MemoryFileSystem::from_iter(files);
    let resolver = Resolver::new(files, Options::default());
    assert_eq!(load(&resolver, "/good.toml".as_ref()).unwrap().url, "http://a:8080");
    let error = load(&resolver, "/bad.yaml".as_ref()).unwrap_err().to_string();
    assert!(error.starts_with("/bad.yaml:2:7: port: "), "{error}");
}
