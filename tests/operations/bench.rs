//! A settings folder, a virtual printer that is saved as `P`, and a cable between them that a test can watch.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use serde_json::Value;

/// It is called before each piece of the program's bytes goes on to the printer.
type Tap = Box<dyn FnMut() + Send>;

pub struct Bench {
    folder: tempfile::TempDir,
    pub model: &'static str,
    pub address: String,
    printer: Child,
    answers: BufReader<ChildStdout>,
    tap: Arc<Mutex<Option<Tap>>>,
    server: Option<String>,
}

pub struct Ran {
    pub status: i32,
    /// Standard output, then standard error.
    pub text: String,
    pub stdout: String,
}

impl Bench {
    pub fn new(model: &'static str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut printer = Command::new(env!("CARGO_BIN_EXE_dotmark"))
            .args(["simulate", model, "--listen", "tcp://127.0.0.1:0", "--prints"])
            .arg(folder.path().join("prints"))
            .env("DOTMARK_HOME", folder.path().join("simulator"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let mut answers = BufReader::new(printer.stdout.take().unwrap());
        let mut line = String::new();
        answers.read_line(&mut line).unwrap();
        let tap = Arc::default();
        let address = lay_cable(line.trim().strip_prefix("listening on tcp://").unwrap().to_owned(), Arc::clone(&tap));
        let bench = Self { folder, model, address, printer, answers, tap, server: new_database() };
        bench.connect("home");
        bench.ok("printers save P --address ADDRESS --model MODEL");
        bench
    }

    /// The address of the bench's own database, where the tests run on a server.
    pub fn server(&self) -> Option<&str> {
        self.server.as_deref()
    }

    fn connect(&self, home: &str) {
        if let Some(url) = &self.server {
            let mut command = self.command("database connect");
            let ran = finish(command.arg(url).env("DOTMARK_HOME", self.path(home)).spawn().unwrap());
            assert_eq!(ran.status, 0, "{}", ran.text);
        }
    }

    /// The settings folder of someone with the same records: on another computer if there is a server.
    pub fn colleague(&self) -> String {
        self.connect("colleague");
        if self.server.is_some() { "colleague" } else { "home" }.to_owned()
    }

    /// Runs a command with another settings folder.
    pub fn run_on(&self, home: &str, line: &str) -> Ran {
        finish(self.command(line).env("DOTMARK_HOME", self.path(home)).spawn().unwrap())
    }

    /// Changes the database behind Dotmark's back.
    pub fn sql(&self, statements: &str) -> Result<(), String> {
        let Some(url) = &self.server else {
            let database = rusqlite::Connection::open(self.path("home/records.sqlite")).unwrap();
            return database.execute_batch(statements).map_err(|error| error.to_string());
        };
        psql(url, statements)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        fs::write(self.path(name), text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    /// Arguments are split at spaces, and `_` stands for a space.
    pub fn arguments(&self, line: &str) -> Vec<String> {
        let line = line.replace("ADDRESS", &self.address).replace("MODEL", self.model);
        line.split(' ').map(|word| word.replace('_', " ")).collect()
    }

    pub fn program(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.folder.path()).env("DOTMARK_HOME", self.path("home")).stdin(Stdio::null());
        command.stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn command(&self, line: &str) -> Command {
        let mut command = self.program(env!("CARGO_BIN_EXE_dotmark"));
        command.args(self.arguments(line));
        command
    }

    pub fn run(&self, line: &str) -> Ran {
        finish(self.command(line).spawn().unwrap())
    }

    #[track_caller]
    pub fn ok(&self, line: &str) -> String {
        let ran = self.run(line);
        assert_eq!(ran.status, 0, "{line}: {}", ran.text);
        ran.text
    }

    /// Waits for a command while packs pass the printer, as a stream needs them to.
    pub fn finish_with_packs(&mut self, mut child: Child) -> Ran {
        let begun = Instant::now();
        while child.try_wait().unwrap().is_none() {
            assert!(begun.elapsed() < Duration::from_secs(60), "it never ended");
            self.tell("print");
            std::thread::sleep(Duration::from_millis(20));
        }
        finish(child)
    }

    /// Gives the virtual printer an order, and returns its answer.
    pub fn tell(&mut self, line: &str) -> String {
        writeln!(self.printer.stdin.as_mut().unwrap(), "{line}").unwrap();
        let mut answer = String::new();
        self.answers.read_line(&mut answer).unwrap();
        answer.trim().to_owned()
    }

    /// The text and the dots on the next pack, unless it passes uncoded.
    pub fn next_pack(&mut self) -> Option<(String, Vec<u8>)> {
        let number = self.tell("print").strip_prefix("printed ")?.to_owned();
        let dots = fs::read(self.path(&format!("prints/{number}.pbm"))).unwrap();
        Some((self.read(&format!("prints/{number}.txt")).trim().to_owned(), dots))
    }

    pub fn next_text(&mut self) -> Option<String> {
        self.next_pack().map(|(text, _)| text)
    }

    pub fn tap(&self, tap: impl FnMut() + Send + 'static) {
        *self.tap.lock().unwrap() = Some(Box::new(tap));
    }

    pub fn remove_tap(&self) {
        *self.tap.lock().unwrap() = None;
    }

    pub fn log(&self) -> Vec<Value> {
        let text = self.run("log --events").stdout;
        text.lines().filter(|line| !line.is_empty()).map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// Writes `serial.ron`, a label that takes a serial number for each pack, and `serials.csv` with so many.
    pub fn write_serials(&self, count: usize, options: &str) {
        self.ok(format!("new --model MODEL --line {{ask:serial}} -o serial.ron {options}").trim());
        let answered = if options.contains("remote-data") { "ForEachProduct" } else { "BySerialNumber" };
        let prompt = format!("\"serial\": (shortest: 6, longest: 6, answered: {answered})");
        let label = self.read("serial.ron");
        assert!(label.contains("\"serial\": ()"), "{label}");
        self.write("serial.ron", label.replace("\"serial\": ()", &prompt));
        let rows: String = (1..=count).map(|number| format!("S{number:05}\n")).collect();
        self.write("serials.csv", format!("serial\n{rows}"));
    }
}

impl Drop for Bench {
    fn drop(&mut self) {
        self.printer.kill().unwrap();
        self.printer.wait().unwrap();
    }
}

fn psql(url: &str, statements: &str) -> Result<(), String> {
    let output = Command::new("psql").args(["--no-psqlrc", url, "--command", statements]).output().unwrap();
    if output.status.success() { Ok(()) } else { Err(String::from_utf8(output.stderr).unwrap()) }
}

/// Makes an empty database, where `tests/postgres.sh` has started a server. Returns its address.
pub fn new_database() -> Option<String> {
    let (server, name) = (std::env::var("DOTMARK_TEST_SERVER").ok()?, format!("test{}", fastrand::u64(..)));
    psql(&format!("{server}/postgres"), &format!("CREATE DATABASE {name}")).unwrap();
    Some(format!("{server}/{name}"))
}

/// The status is -1 where a signal has ended it.
pub fn finish(child: Child) -> Ran {
    let output = child.wait_with_output().unwrap();
    let stdout = String::from_utf8(output.stdout).unwrap();
    let text = stdout.clone() + &String::from_utf8(output.stderr).unwrap();
    Ran { status: output.status.code().unwrap_or(-1), text, stdout }
}

/// Returns an address that leads to `printer`.
fn lay_cable(printer: String, tap: Arc<Mutex<Option<Tap>>>) -> String {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = format!("tcp://{}", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for near in listener.incoming() {
            let (near, Ok(far)) = (near.unwrap(), TcpStream::connect(&printer)) else { return };
            let (near_too, far_too, tap) = (near.try_clone().unwrap(), far.try_clone().unwrap(), tap.clone());
            std::thread::spawn(move || carry(far_too, near_too, || {}));
            std::thread::spawn(move || {
                carry(near, far, || {
                    if let Some(tap) = tap.lock().unwrap().as_mut() {
                        tap();
                    }
                });
            });
        }
    });
    address
}

fn carry(mut from: TcpStream, mut to: TcpStream, mut before_each: impl FnMut()) {
    to.set_nodelay(true).unwrap();
    let mut buffer = [0; 4096];
    while let Ok(count @ 1..) = from.read(&mut buffer) {
        before_each();
        if to.write_all(&buffer[..count]).is_err() {
            break;
        }
    }
    to.shutdown(Shutdown::Write).ok();
}

/// `.ci/run` asks for every case.
pub fn is_exhaustive() -> bool {
    std::env::var_os("DOTMARK_EXHAUSTIVE").is_some()
}
