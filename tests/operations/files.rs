//! Commands that change one file at the same time lose nothing, and colleagues keep their access.

use std::fs;

use super::bench::{Bench, finish};

#[test]
fn a_withdrawal_survives_other_commands_on_the_same_label() {
    let bench = Bench::new("ax350i");
    for _ in 0..if super::bench::is_exhaustive() { 50 } else { 5 } {
        bench.ok("new --model MODEL --line A -o a.ron");
        bench.ok("approve a.ron --by QA");
        let lines = ["printers assign a.ron P", "approve a.ron --withdraw", "products a.ron --detach"];
        for child in lines.map(|line| bench.command(line).spawn().unwrap()) {
            let ran = finish(child);
            assert_eq!(ran.status, 0, "{}", ran.text);
        }
        let label = bench.read("a.ron");
        assert!(label.contains("\"P\"") && !label.contains("approval"), "{label}");
    }
    let names: Vec<_> = fs::read_dir(bench.path("")).unwrap().map(|entry| entry.unwrap().file_name()).collect();
    assert!(names.iter().all(|name| !name.to_string_lossy().starts_with('.')), "{names:?}");
}

#[test]
#[cfg(unix)]
fn a_save_keeps_the_group_and_a_lock_shuts_out_no_colleague() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown};
    let bench = Bench::new("ax350i");
    bench.ok("new --model MODEL --line A -o a.ron");
    let path = bench.path("a.ron");
    // An administrator may give it any group, and anyone else one of their own.
    let own = String::from_utf8(bench.program("id").arg("-G").output().unwrap().stdout).unwrap();
    let groups = own.split_whitespace().map(|group| group.parse().unwrap()).chain([4242]);
    let group = groups.rev().find(|group| chown(&path, None, Some(*group)).is_ok()).unwrap();
    fs::set_permissions(&path, PermissionsExt::from_mode(0o660)).unwrap();
    bench.ok("approve a.ron --by QA");
    let saved = fs::metadata(&path).unwrap();
    assert_eq!((saved.gid(), saved.mode() & 0o777), (group, 0o660));

    bench.ok("printers share list.ron");
    assert_eq!(fs::metadata(bench.path("list.lock")).unwrap().mode() & 0o666, 0o666);
}

#[test]
fn the_diagnostic_log_keeps_each_operation_and_verbose_shows_it() {
    let bench = Bench::new("ax350i");
    bench.ok("new --model MODEL --line A -o a.ron");
    assert!(!bench.ok("send a.ron --to P").contains("DEBUG"));
    let id = bench.log().last().unwrap()["attempt"].as_str().unwrap().to_owned();
    assert!(bench.read("home/diagnostics.log").contains(&id));
    for line in ["--verbose send a.ron --to P", "send a.ron --to P --verbose"] {
        let output = bench.command(line).output().unwrap();
        assert!(String::from_utf8(output.stderr).unwrap().contains(&bench.address), "{line}");
        assert_eq!(String::from_utf8(output.stdout).unwrap().lines().count(), 1, "{line}");
    }
}
