//! Links over RS-232 and RS-485, and the list of this computer's serial ports.

use std::io::{self, Read, Write};
use std::time::Duration;

use serialport::{ClearBuffer, SerialPort, SerialPortType};

use super::address::SerialSettings;
use super::transport::{Link, TIMEOUT, nothing_yet};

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
    byte_time: Duration,
}

impl Serial {
    pub fn open(path: &str, settings: SerialSettings) -> io::Result<Self> {
        let builder = serialport::new(path, settings.baud)
            .data_bits(settings.data_bits)
            .parity(settings.parity)
            .stop_bits(settings.stop_bits)
            .flow_control(settings.flow);
        let port = builder.open().map_err(|error| match error.kind() {
            serialport::ErrorKind::NoDevice => io::ErrorKind::ResourceBusy.into(),
            _ => io::Error::from(error),
        })?;
        // A byte takes up to 11 bits: a start bit, 8 of data, parity and a stop bit.
        Ok(Self { port, byte_time: Duration::from_secs(11) / settings.baud })
    }
}

impl Link for Serial {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.port.set_timeout(TIMEOUT)?;
        // The pieces are small, so that each fits the time-out at any speed and none blocks in the driver.
        for piece in bytes.chunks(64) {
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

    fn byte_time(&self) -> Duration {
        self.byte_time
    }
}

impl Drop for Serial {
    /// Closing waits for unsent bytes, which flow control can hold back for ever.
    fn drop(&mut self) {
        let unsent = |port: &dyn SerialPort| port.bytes_to_write().unwrap_or(0);
        let waiting = unsent(&*self.port);
        if waiting > 0 {
            std::thread::sleep((self.byte_time * (waiting + 16)).min(TIMEOUT));
        }
        if unsent(&*self.port) > 0
            && let Err(error) = self.port.clear(ClearBuffer::Output)
        {
            tracing::debug!(%error, "the unsent bytes of a serial port could not be dropped");
        }
    }
}
