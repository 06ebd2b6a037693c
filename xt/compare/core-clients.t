# The programs and modules that come with Perl and use Term::Cap print the same bytes with this module as with core.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Config;
use Files    qw(scratch_directory write_file);
use Oracles  qw(core_perl);
use Programs qw(our_perl output_of);
use Test::More;

delete @ENV{qw(COLUMNS PERL5LIB PERL_RE_COLORS PERL_RE_TC TERMCAP TERMINFO TERMINFO_DIRS)};
local $ENV{HOME}    = scratch_directory();
local $ENV{PERL_RL} = 'Stub';

# Makes a Perl process print, as it exits, which version of Term::Cap it loaded.
write_file( "$ENV{HOME}/Witness.pm", 'END { print STDERR "\nloaded $Term::Cap::VERSION\n" } 1;' );

my $pod =
  write_file( "$ENV{HOME}/sample.pod", "=head1 TITLE\n\nB<bold>, I<italic> and C<code>. ", 'Words to wrap. ' x 20 );

# Make the debugger read its commands from a file. Its prompt still has Term::ReadLine's ornaments (escape sequences).
chmod 0600, write_file( "$ENV{HOME}/.perldb", <<'END' );
parse_options("TTY=$ENV{HOME}/commands,/dev/stderr");
END
write_file( "$ENV{HOME}/commands", "p 6 * 7\nq\n" );

my $prompt  = q{Term::ReadLine->new( 'test', \*STDIN, \*STDOUT )->readline('prompt> ')};
my %clients = (
    'pod2text -t'    => [ qr/TITLE.*bold/s,   "$Config{scriptdirexp}/pod2text", '-t', $pod ],
    'Term::ReadLine' => [ qr/prompt>/,        '-MTerm::ReadLine',               '-e', $prompt ],
    're debugcolor'  => [ qr/Match successf/, '-Mre=debugcolor',                '-e', '"abbc" =~ /a(b+)c/' ],
    'perl -d'        => [ qr/DB<1>.*42/s,     '-d',                             '-e', '1' ],
);

# Runs a Perl command. Returns its combined output, and the version of the Term::Cap that it loaded.
sub printed {
    my ( $perl, @arguments ) = @_;
    my $output =
      output_of( 'sh', '-c', '"$@" 2>&1 </dev/null', 'sh', @{$perl}, "-I$ENV{HOME}", '-MWitness', @arguments );
    my $version = $output =~ s/\nloaded (.*)\n// ? $1 : q{};
    return ( $output, $version );
}

my @perls = ( [ our_perl() ], [ core_perl() ] );
for my $name (qw(xterm-256color tmux-256color screen linux vt100 dumb)) {
    local $ENV{TERM} = $name;
    for my $client ( sort keys %clients ) {
        my ( $pattern, @arguments ) = @{ $clients{$client} };
        my ( $ours, $our_version, $core, $core_version ) = map { printed( $_, @arguments ) } @perls;
        subtest "$client on $name behaves as with core" => sub {
            like "$our_version $core_version", qr/\A2[.]\d+ 1[.]\d+\z/,
              "$client on $name runs once with this module and once with core";
            like $ours, $pattern, "$client on $name prints the expected text";
            is $ours =~ /\e/ ? 'styled' : 'plain', $name eq 'dumb' ? 'plain' : 'styled',
              "$client on $name prints escape sequences unless the terminal is dumb";
            is $ours, $core, "$client on $name prints the same bytes as with core";
        };
    }
}

done_testing;
