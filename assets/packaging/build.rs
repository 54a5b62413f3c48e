//! Gives the Windows program its icon, version details and manifest.

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=assets/packaging/dotmark.ico");
    println!("cargo::rerun-if-changed=assets/packaging/dotmark.manifest");
    if std::env::var_os("CARGO_CFG_WINDOWS").is_none() {
        return Ok(());
    }
    winresource::WindowsResource::new()
        .set_icon("assets/packaging/dotmark.ico")
        .set_manifest(include_str!("dotmark.manifest"))
        .set("ProductName", "Dotmark")
        .set("FileDescription", "Dotmark")
        .compile()
}
