//! Links over RS-232 and RS-485, and the list of this computer's serial ports.

use std::io::{self, Read, Write};
use std::time::{Duration, Instant};

use serialport::{ClearBuffer, SerialPort, SerialPortType};

use super::address::{DataBits, FlowControl, SerialSettings};
use super::transport::{Link, TIMEOUT, nothing_yet};

/// With DTR/DSR, the printer's DSR is looked at before each piece of so many bytes. A UART's buffer holds as many.
const DSR_PIECE: usize = 16;

/// A port of this computer.
#[derive(Clone, Debug, PartialEq)]
pub struct PortEntry {
    pub path: String,
    /// The adapter's own name, where it has one.
    pub product: Option<String>,
}

/// Lists the ports without opening any.
pub fn ports() -> Vec<PortEntry> {
    let entry = |port: serialport::SerialPortInfo| PortEntry {
        path: port.port_name,
        product: if let SerialPortType::UsbPort(usb) = port.port_type { usb.product } else { None },
    };
    let available = serialport::available_ports().unwrap_or_else(|error| {
        tracing::warn!(%error, "the serial ports could not be listed");
        Vec::new()
    });
    let mut ports: Vec<PortEntry> = available.into_iter().map(entry).collect();
    ports.sort_by_key(|port| (port.path.len(), port.path.clone()));
    ports
}

pub(super) struct Serial {
    port: Box<dyn SerialPort>,
    settings: SerialSettings,
}

impl Serial {
    pub fn open(path: &str, settings: SerialSettings) -> io::Result<Self> {
        let flow = match settings.flow {
            // The library has no DTR/DSR, so `write` does that itself.
            FlowControl::None | FlowControl::DtrDsr => serialport::FlowControl::None,
            FlowControl::Software => serialport::FlowControl::Software,
            FlowControl::Hardware => serialport::FlowControl::Hardware,
        };
        let builder = serialport::new(path, settings.baud)
            .data_bits(settings.data_bits)
            .parity(settings.parity)
            .stop_bits(settings.stop_bits)
            .flow_control(flow);
        let mut port = builder.open().map_err(|error| match error.kind() {
            serialport::ErrorKind::NoDevice => io::ErrorKind::ResourceBusy.into(),
            _ => io::Error::from(error),
        })?;
        // Windows leaves both signals low, and a printer that watches one then never answers.
        let mut raised = port.write_data_terminal_ready(true);
        if settings.flow != FlowControl::Hardware {
            raised = raised.and(port.write_request_to_send(true));
        }
        if let Err(error) = raised {
            tracing::debug!(%error, "this port has no DTR or RTS");
        }
        Ok(Self { port, settings })
    }

    /// Waits until the last piece has left, and the printer's DSR is high.
    fn await_dsr(&mut self) -> io::Result<()> {
        let begun = Instant::now();
        // A port that has no such signal never raises it.
        while self.port.bytes_to_write()? > 0 || !self.port.read_data_set_ready().unwrap_or(false) {
            if begun.elapsed() > TIMEOUT {
                return Err(io::ErrorKind::TimedOut.into());
            }
            std::thread::sleep(self.settings.byte_time());
        }
        Ok(())
    }
}

impl Link for Serial {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.port.set_timeout(TIMEOUT)?;
        // The pieces are small, so that each fits the time-out at any speed and none blocks in the driver.
        let heeds_dsr = self.settings.flow == FlowControl::DtrDsr;
        for piece in bytes.chunks(if heeds_dsr { DSR_PIECE } else { 64 }) {
            if heeds_dsr {
                self.await_dsr()?;
            }
            self.port.write_all(piece)?;
        }
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        // Windows may wait until the buffer is full, so ask only for what has come, or for one byte.
        let waiting = (self.port.bytes_to_read().unwrap_or(0) as usize).clamp(1, buffer.len());
        self.port.set_timeout(wait.max(Duration::from_millis(1)))?;
        nothing_yet(self.port.read(&mut buffer[..waiting]))
    }

    fn can_carry(&self, bytes: &[u8]) -> bool {
        self.settings.data_bits == DataBits::Eight || bytes.is_ascii()
    }

    fn byte_time(&self) -> Duration {
        self.settings.byte_time()
    }
}

impl Drop for Serial {
    /// Closing waits for unsent bytes, which flow control can hold back for ever.
    fn drop(&mut self) {
        let unsent = |port: &dyn SerialPort| port.bytes_to_write().unwrap_or(0);
        let waiting = unsent(&*self.port);
        if waiting > 0 {
            std::thread::sleep((self.byte_time() * (waiting + 16)).min(TIMEOUT));
        }
        if unsent(&*self.port) > 0
            && let Err(error) = self.port.clear(ClearBuffer::Output)
        {
            tracing::debug!(%error, "the unsent bytes of a serial port could not be dropped");
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::address::{Parity, StopBits};

    #[test]
    fn a_byte_takes_as_long_as_its_frame_has_bits() {
        let plain = SerialSettings { baud: 1000, ..SerialSettings::common(FlowControl::None) };
        let longest = SerialSettings { parity: Parity::Even, stop_bits: StopBits::Two, ..plain };
        let shortest = SerialSettings { data_bits: DataBits::Seven, ..plain };
        assert_eq!([plain, longest, shortest].map(|settings| settings.byte_time().as_millis()), [10, 12, 9]);
    }

    /// A pseudo-terminal has no DSR, like a cable without that wire.
    #[test]
    #[cfg(unix)]
    fn with_dtr_dsr_nothing_is_sent_while_dsr_is_low() {
        let (far, near) = serialport::TTYPort::pair().unwrap();
        let mut port = Serial::open(&near.name().unwrap(), SerialSettings::common(FlowControl::DtrDsr)).unwrap();
        assert_eq!(port.write(b"A").unwrap_err().kind(), io::ErrorKind::TimedOut);
        assert_eq!(far.bytes_to_read().unwrap(), 0);
    }
}
