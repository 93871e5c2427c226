package deadhead.io.library;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;

/** Speaks CONNECT and SOCKS 5 on the loopback address. Whatever it is asked for, it connects to one port there. */
final class LoopbackProxy implements AutoCloseable {
    /** The first line of each CONNECT, or "SOCKS". */
    final List<String> requests = new CopyOnWriteArrayList<>();

    /** Each "user:password" that was offered. */
    final List<String> logins = new CopyOnWriteArrayList<>();

    volatile String wantedLogin = "";
    volatile boolean forbids;

    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final int targetPort;
    private final Thread acceptor;

    LoopbackProxy(int targetPort) throws IOException {
        this.targetPort = targetPort;
        acceptor = inBackground(() -> {
            while (true) {
                Socket client = listener.accept();
                inBackground(() -> serve(client));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    /** The port stays open until the thread has left accept. */
    @Override
    public void close() throws IOException, InterruptedException {
        listener.close();
        acceptor.join();
    }

    private long serve(Socket client) throws IOException {
        try (client) {
            InputStream in = client.getInputStream();
            OutputStream out = client.getOutputStream();
            int first = in.read();
            if (!(first == 5 ? admitsSocks(in, out) : admitsConnect((char) first, in, out))) {
                return 0;
            }
            try (Socket server = new Socket(InetAddress.getLoopbackAddress(), targetPort)) {
                inBackground(() -> in.transferTo(server.getOutputStream()));
                return server.getInputStream().transferTo(out);
            }
        }
    }

    private boolean admitsConnect(char first, InputStream in, OutputStream out) throws IOException {
        StringBuilder head = new StringBuilder().append(first);
        while (head.indexOf("\r\n\r\n") < 0) {
            head.append((char) in.readNBytes(1)[0]);
        }
        List<String> lines = head.toString().lines().toList();
        requests.add(lines.get(0));
        List<String> offered = lines.stream()
                .filter(line -> line.matches("(?i)Proxy-Authorization: Basic .*"))
                .map(line -> new String(Base64.getDecoder().decode(line.split(" ")[2]), ISO_8859_1))
                .toList();
        logins.addAll(offered);
        boolean known = wantedLogin.isEmpty() || offered.contains(wantedLogin);
        String answer =
                forbids ? "403 Forbidden" : known ? "200 OK" : "407 Login\r\nProxy-Authenticate: Basic realm=\"a\"";
        out.write(("HTTP/1.1 " + answer + "\r\n\r\n").getBytes(ISO_8859_1));
        return known && !forbids;
    }

    /** Always asks for a login, and expects an IPv4 address. */
    private boolean admitsSocks(InputStream in, OutputStream out) throws IOException {
        requests.add("SOCKS");
        counted(in);
        out.write(new byte[] {5, 2});
        in.skipNBytes(1);
        String login = counted(in) + ":" + counted(in);
        logins.add(login);
        if (!login.equals(wantedLogin)) {
            out.write(new byte[] {1, 1});
            return false;
        }
        out.write(new byte[] {1, 0});
        in.skipNBytes(10);
        out.write(new byte[] {5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
        return true;
    }

    private static String counted(InputStream in) throws IOException {
        return new String(in.readNBytes(in.read()), ISO_8859_1);
    }

    /** The work ends with an exception when its socket closes, and that is dropped. */
    private static Thread inBackground(Callable<?> work) {
        Thread thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
