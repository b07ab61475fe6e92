import java.io.File;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;

/** Runs Hadoop's small HDFS on loopback until it is killed. Takes a folder and a port. */
public final class Hdfs {
    private Hdfs() {}

    public static void main(String[] args) throws Exception {
        new MiniDFSCluster.Builder(new Configuration(), new File(args[0]))
                .nameNodePort(Integer.parseInt(args[1]))
                .build()
                .waitActive();
        System.out.println("HDFS is up");
        Thread.currentThread().join();
    }
}
