//! The folders of `src/` import only from those below them.

use std::fs;
use std::path::{Path, PathBuf};

/// Lowest first. The tool in `bin/` is a crate of its own, and sees the public API alone.
const LAYERS: [&str; 10] =
    ["math", "types", "fluids", "eos", "properties", "pure", "mixture", "uncertainty", "text", "ffi"];

fn source_files(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { source_files(&path) } else { vec![path] }).collect()
}

fn first_word(text: &str) -> &str {
    text.trim_start().split(|letter: char| !letter.is_alphanumeric() && letter != '_').next().unwrap()
}

/// The first word of each path that follows `prefix`, braces opened.
fn roots<'a>(code: &'a str, prefix: &str) -> Vec<&'a str> {
    let mut roots = Vec::new();
    for rest in code.split(prefix).skip(1) {
        let mut depth = 0;
        roots.push(first_word(rest));
        for (at, letter) in rest.char_indices() {
            depth += i32::from(letter == '{') - i32::from(letter == '}');
            match (depth, letter) {
                (0, _) => break,
                (1, '{' | ',') => roots.push(first_word(&rest[at + 1..])),
                _ => {}
            }
        }
    }
    roots.retain(|root| !root.is_empty());
    roots
}

/// The layer of a folder, or of the folder from which `lib.rs` re-exports a name.
fn rank(name: &str, lib: &str) -> Option<usize> {
    let mut exports = lib.split("pub use ").skip(1).map(|export| export.split(';').next().unwrap());
    let export = exports.find(|export| export.split(|letter: char| !letter.is_alphanumeric()).any(|word| word == name));
    let position = |folder: &str| LAYERS.iter().position(|layer| *layer == folder);
    position(name).or_else(|| position(first_word(export?)))
}

#[test]
#[cfg_attr(not(all(target_os = "linux", target_arch = "x86_64")), ignore = "it reads the source, so once is enough")]
fn no_import_runs_upwards() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let lib = fs::read_to_string(source.join("lib.rs")).unwrap();
    let mut imports = 0;
    for file in source_files(&source) {
        let inner = file.strip_prefix(&source).unwrap();
        let folder = inner.iter().next().unwrap().to_str().unwrap();
        if ["lib.rs", "bin", "tests"].contains(&folder) || file.extension().is_none_or(|ending| ending != "rs") {
            continue;
        }
        let own = rank(folder, "").unwrap_or_else(|| panic!("{folder} is not among the layers"));
        let text = fs::read_to_string(&file).unwrap();
        let code: String = text.lines().flat_map(|line| [line.split("//").next().unwrap(), " "]).collect();
        let depth = inner.iter().count() - usize::from(inner.ends_with("mod.rs"));
        // A test module inside the file is one level deeper.
        let library = code.split("#[cfg(test)] mod tests").next().unwrap();
        for root in [roots(&code, "crate::"), roots(library, &"super::".repeat(depth))].concat() {
            assert!(rank(root, &lib).is_some_and(|used| used <= own), "{} imports {root}", inner.display());
            imports += 1;
        }
    }
    assert!(imports > 100, "{imports}");
}

/// The files beside a module's own that it imports from, by their first names.
fn siblings(file: &Path, folder: &Path) -> Vec<String> {
    let code = fs::read_to_string(file).unwrap();
    let inner = file.strip_prefix(folder).unwrap();
    let depth = inner.iter().count() - usize::from(inner.ends_with("mod.rs"));
    let absolute = folder.iter().skip_while(|part| *part != "src").skip(1).map(|part| part.to_str().unwrap());
    let absolute = format!("crate::{}::", absolute.collect::<Vec<_>>().join("::"));
    let relative = format!("use {}", "super::".repeat(depth));
    [roots(&code, &absolute), roots(&code, &relative)].concat().into_iter().map(String::from).collect()
}

#[test]
#[cfg_attr(not(all(target_os = "linux", target_arch = "x86_64")), ignore = "it reads the source, so once is enough")]
fn the_mixture_solver_has_no_circle_of_imports() {
    let mixture = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/mixture");
    for folder in ["", "model", "equilibrium", "flash", "batch"].map(|inner| mixture.join(inner)) {
        let mut edges = Vec::new();
        for file in source_files(&folder).into_iter().filter(|file| *file != folder.join("mod.rs")) {
            let own = Path::new(file.strip_prefix(&folder).unwrap().iter().next().unwrap()).file_stem().unwrap();
            let own = own.to_str().unwrap().to_owned();
            edges.extend(
                siblings(&file, &folder).into_iter().filter(|used| *used != own).map(|used| (own.clone(), used)),
            );
        }
        assert!(!edges.is_empty(), "{}", folder.display());
        // An import of something that imports nothing is part of no circle.
        while let Some(end) = edges.iter().position(|(_, used)| edges.iter().all(|(user, _)| user != used)) {
            edges.swap_remove(end);
        }
        assert!(edges.is_empty(), "{}: {edges:?}", folder.display());
    }
}
