//! Runs seqspec from `cargo test`, and needs no crate.

use std::path::Path;
use std::process::Command;

/// Runs `seqspec run` in the package's directory, and panics with its output unless that is green.
pub fn run(flags: &[&str], more: &[&str]) -> String {
    let package = Path::new(env!("CARGO_MANIFEST_DIR"));
    let main = "node_modules/seqspec/dist/harness/cli/main.js";
    let mut places = package.ancestors().map(|directory| directory.join(main));
    let script = places.find(|path| path.exists());
    let mut command = Command::new(match script {
        Some(_) => "node",
        None if cfg!(windows) => "seqspec.cmd",
        None => "seqspec",
    });
    command.args(script).arg("run").args(flags).args(more);
    let Ok(ended) = command.current_dir(package).output() else {
        panic!("seqspec is not installed: run npm install");
    };
    let output = String::from_utf8_lossy(&ended.stdout);
    let errors = String::from_utf8_lossy(&ended.stderr);
    assert!(ended.status.success(), "{output}{errors}");
    output.into_owned()
}

/// Declares a test for each algorithm that is named, after the flags of `seqspec run`. Cargo needs
/// the names when it compiles, so one more test checks those of the adapter that are left out.
macro_rules! tests {
    ($flags:expr $(, $algorithm:ident)* $(,)?) => {
        $(
            #[test]
            fn $algorithm() {
                let name = stringify!($algorithm).trim_start_matches("r#");
                self::seqspec::run(&$flags, &["--algorithm", name]);
            }
        )*

        #[test]
        fn other_algorithms() {
            let named: &[&str] = &[$(stringify!($algorithm).trim_start_matches("r#")),*];
            let listed = self::seqspec::run(&$flags, &["--list"]);
            let others = listed.lines().filter(|name| !named.contains(name));
            let more: Vec<&str> = others.flat_map(|name| ["--algorithm", name]).collect();
            if !more.is_empty() {
                self::seqspec::run(&$flags, &more);
            }
        }
    };
}
pub(crate) use tests;
